// Counts a word's parse trees.
//
// There are infinitely many just when one of them holds a variable with A ⇒+ A. Otherwise the
// chart is a graph without cycles, and the count is a sum of products over it. That is cubic at
// worst, but stops as soon as any part passes MOST_TREES, which very ambiguous words soon do.
#pragma once

#include "algorithms/grammars/earley.h"

#define MOST_TREES INT64_C(1000000000000000) // well within what JSON's numbers hold exactly

enum {
  TREES_INFINITE = -1,
  TREES_MANY = -2,      // finitely many, but more than MOST_TREES
  TREES_UNCOUNTED = -3, // at least one; counting has a budget of its own, and it ran out
};

int64_t count_trees(const Chart *chart);
