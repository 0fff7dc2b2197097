// Decides whether two automata accept the same words, by a breadth-first search over pairs of
// subsets. The subsets are built only as far as the search goes.
#pragma once

#include "kinds/fa/fa.h"

typedef struct {
  bool equal;
  Ints witness;  // otherwise the first word, by length and then alphabetically, in one alone
  bool in_first; // which of the two accepts it
} Comparison;

// Meaningless if the call fails.
Comparison fa_compare(Context *ctx, const Fa *first, const Fa *second);
