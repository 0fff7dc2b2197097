// A run that has been decided, and how to go over it again.
#pragma once

#include "algorithms/turing/search.h"
#include "trace/trace.h"

typedef struct {
  const TmTable *table; // its `input` is the word
  const TmRun *start;   // where this call took the run up: at move 0, unless it was resumed
  TmOutcome outcome;
  bool has_numbers; // the input was given as numbers

  int from;       // the move at which the steps begin
  bool is_window; // `from` was asked for, by someone who already has the picture
  bool asks_descriptions, steps_over_calls;
} TmStory;

// The story's own branch, after `move` moves or as near to that as the story goes.
TmRun *tm_story_at(Context *ctx, const TmStory *story, int move);

// Moves until the call that opened `frame` returns, which gives true, or until `last_move`.
bool tm_finish_call(Context *ctx, TmRun *run, int frame, int last_move);

static inline int tm_frame_of(const TmRun *run) {
  return run->table->states.items[run->state].frame;
}

void narrate_tm_run(Trace *trace, const TmStory *story);
