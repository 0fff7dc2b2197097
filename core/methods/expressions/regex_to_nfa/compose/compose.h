// An NFA without ε-moves, composed from a small table per subexpression.
//
// All tables share the start state q0, which no move enters, and each occurrence of a symbol has
// one state of its own, numbered from left to right. The result is the position (Glushkov)
// automaton: n + 1 states for n occurrences, and up to n^2 moves.
#pragma once

#include "kinds/fa/fa.h"
#include "kinds/regex/panels.h"

typedef struct {
  Subtree subtree;
  int leaf;        // how many leaves of the tree stand to its left
  int first, last; // its states other than q0; none if last < first
  Moves start_row; // the other rows are in the NFA, since they only ever grow
  Ints accepting;  // sorted, and without q0
  bool start_accepts;
} PartTable;

// A symbol has no parts, and a star only a left one.
typedef struct {
  PartTable whole, left, right;
  Moves added; // to rows other than q0
} TableJoin;

typedef struct {
  Context *ctx;
  const Regex *regex;
  Fa *nfa;
  int leaves;
  bool recorded;
  VEC(TableJoin) joinings; // bottom up; empty unless recorded
} Composition;

// `regex` must be without powers. NULL if the call fails.
Composition *compose_tables(Context *ctx, const Regex *regex, bool recorded);

// The composition must have been recorded.
void narrate_composition(Trace *trace, const Composition *composition, const Regex *written);
