#pragma once

#include "trace/trace.h"
#include "turing/run.h"

// A run that has been decided, for its narrator to go over again with tm_replay().
typedef struct {
  const TmTable *table; // its `input` is the word
  TmOutcome outcome;
  int first_move;   // where this call took it up: 0, unless it was resumed
  bool has_numbers; // the input was given as numbers
} TmStory;

void narrate_tm_run(Trace *trace, const TmStory *story);
