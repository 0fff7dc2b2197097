// What is said of a run's first and last configurations.
#pragma once

#include "methods/turing/tm_run/story.h"

// A sentence for the step, and a few words to stand under the tape.
typedef struct {
  const char *sentence, *caption;
} Telling;

Telling tell_start(Context *ctx, const TmStory *story, const TmRun *run); // `run` is at move 0
Telling tell_end(Context *ctx, const TmStory *story);
