#include "methods/turing/tm_run/story.h"

TmRun *tm_story_at(Context *ctx, const TmStory *story, int move) {
  TmRun *run = tm_copy(ctx, story->start);
  run->choices = story->outcome.choices;
  run->ignores_loops = true;
  int last = story->outcome.run->moves;
  tm_advance(ctx, run, move < last ? move : last, NULL);
  return run;
}

static bool is_inside(const TmRun *run, int frame) {
  int open = tm_frame_of(run);
  while (open > frame) // a frame is numbered after the one that opens it
    open = run->table->frames.items[open].parent;
  return open == frame;
}

bool tm_finish_call(Context *ctx, TmRun *run, int frame, int last_move) {
  const TmTable *table = run->table;
  while (run->moves < last_move) {
    bool was_innermost = tm_frame_of(run) == frame;
    int move = tm_step(ctx, run);
    if (move == NO_MOVE)
      break;
    // The frame alone does not tell: a return may lead straight back into the same call.
    bool exits = table->tm->nodes.items[tm_rule_of(table, move)->to_node].exit;
    if ((was_innermost && exits) || !is_inside(run, frame))
      return true;
  }
  return false;
}
