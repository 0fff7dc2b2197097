// Table filling: marks the pairs of states that some word tells apart. Pass 0 marks those with one
// accepting member. Each later pass goes through the open pairs, column by column, and marks one
// if a symbol takes it to a marked pair; a new mark counts at once. What is open after a pass
// without news is equivalent. Fewer than n passes, each costing n² k.
#pragma once

#include "kinds/fa/dfa.h"
#include "methods/finite/minimize/merging/dfa_view.h"

typedef struct {
  bool marked;
  int pass;
  int symbol; // after pass 0: the first that took the pair to a marked one
} PairMark;

typedef struct {
  const Dfa *dfa;
  PairMark *marks; // see pair_mark()
} PairTable;

PairTable *fill_table(Context *ctx, const Dfa *dfa); // NULL if the call fails

// In either order. A state paired with itself is never marked.
PairMark *pair_mark(const PairTable *table, int p, int q);

// A word accepted from just one state of a marked pair, read off the marks. It need not be the
// shortest.
Ints telling_word(Context *ctx, const PairTable *table, int p, int q);

// For each state, its class of equivalent states. Classes are numbered by their first members.
Ints table_classes(Context *ctx, const PairTable *table);

void narrate_table_filling(const DfaView *view, const PairTable *table);
