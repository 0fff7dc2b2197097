// Writes equations, with each coefficient on the side of its unknown that the method asks for.
// All texts are rich.
#pragma once

#include "algorithms/expressions/equations.h"

typedef struct {
  Context *ctx;
  bool incoming;
  Strings unknowns; // plain, one per state
} Scribe;

const char *unknown_text(const Scribe *scribe, int state);

// The sum of the terms; `room` is for each coefficient.
const char *terms_text(const Scribe *scribe, Terms terms, int room);

// `kept`, plus `factor` times `pending` not yet multiplied out. That product stands where the term
// of the unknown `place` would.
const char *partly_expanded_text(const Scribe *scribe, Terms kept, const Regex *factor,
                                 Terms pending, int place);

// What the equations call each state's unknown.
Strings unknown_names(Context *ctx, const Fa *fa, Solving solving);
