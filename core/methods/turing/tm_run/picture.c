// The space-time picture of a run: the tapes at evenly spaced moves, each as a row of shades.
#include "methods/turing/tm_run/parts.h"

#include "trace/tape_panels.h"

enum { SHADES = 7, MOST_ROWS = 400, MOST_SAMPLES = 128, MOST_STATES_OFFERED = 500 };

int tm_shade(int symbol) {
  return symbol == BLANK ? 0 : 1 + (symbol - 1) % SHADES;
}

static void write_band(Json *json, const Tape *tape) {
  int width = tape->right - tape->left + 1, count = width < MOST_SAMPLES ? width : MOST_SAMPLES;
  char shades[MOST_SAMPLES + 1] = {0};
  for (int i = 0; i < count; i++) {
    int cell = tape->left + (int)((2 * i + 1) * (int64_t)width / count / 2);
    shades[i] = (char)('0' + tm_shade(tape_at(tape, cell)));
  }
  json_object(json, NULL);
  json_int(json, "left", tape->left);
  json_int(json, "width", width);
  json_int(json, "head", tape->head);
  json_string(json, "shades", shades);
  json_end_object(json);
}

static void write_rows(Json *json, const TmStory *story) {
  Context *ctx = json->ctx;
  TmRun *run = tm_story_at(ctx, story, 0);
  int first = run->moves, length = story->outcome.run->moves - first;
  int gaps = length < MOST_ROWS ? length : MOST_ROWS;
  for (int i = 0; i <= gaps && spend(ctx, MOST_SAMPLES); i++) {
    tm_advance(ctx, run, i ? first + (int)((int64_t)length * i / gaps) : first, NULL);
    json_object(json, NULL);
    json_int(json, "move", run->moves);
    json_array(json, "tapes");
    for (int tape = 0; tape < story->table->tm->tapes; tape++)
      write_band(json, &run->tapes[tape]);
    json_end_array(json);
    json_end_object(json);
  }
}

void draw_spacetime(Trace *trace, const TmStory *story, bool tells_end) {
  Context *ctx = trace->ctx;
  Json rows = json_new(ctx);
  if (!story->is_window)
    write_rows(&rows, story);
  Spacetime picture = {.first_move = story->start->moves, .tells_end = tells_end, .rows = &rows};
  // Accepting states come first, as the likeliest to be wanted.
  const TmTable *table = story->table;
  for (int pass = 0; pass < 2; pass++)
    for (int i = 0; i < table->states.count && picture.states.count < MOST_STATES_OFFERED; i++)
      if (table->states.items[i].accept == (pass == 0))
        PUSH(ctx, &picture.states, table->states.items[i].name);
  spacetime_panel(trace, "picture", "Whole run", picture);
}
