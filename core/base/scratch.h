// Memory for one of many trials, freed as soon as the trial has given its answer.
#pragma once

#include "base/context.h"

typedef struct {
  Arena arena;
  Context ctx;
} Scratch;

// A context with the budget and alphabet of `ctx`, and memory of its own. The trial must not add
// to the alphabet, or to anything else that outlives it.
Context *scratch_open(const Context *ctx, Scratch *scratch);
// Frees the memory, and passes on the work done and any error. Returns whether there was none.
bool scratch_close(Context *ctx, Context *scratch);
