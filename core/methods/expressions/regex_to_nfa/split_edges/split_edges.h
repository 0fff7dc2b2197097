// An NFA by splitting edges: start with one edge that carries the whole expression, and take the
// labels apart from the outside in, until each is a symbol or ε.
//
// Every rule keeps the language of the diagram. A star needs a loop, and a loop may sit on a state
// that is already there only if no other path would pick it up; ε-moves are made only where that
// fails. Linear in the expression.
#pragma once

#include "kinds/fa/fa.h"
#include "kinds/regex/panels.h"

enum { SPLIT_START = 0, SPLIT_END = 1 }; // the two states of the first edge

typedef struct {
  int from, to;  // when it was made; either may since have been merged away
  Subtree label; // number -1 if it is not in the tree
  bool gone;
} LabelledEdge;

typedef struct {
  RegexKind kind; // of the label
  bool nested;    // r^+ with another inside, where a copy of r would double at each level
  int edge, from, to;
  bool only_way_out; // of `from`, where accepting counts as a way out
  bool only_way_in;  // to `to`, where starting counts as a way in
  int kept, dropped; // equal unless two states became one
  int first_edge, edge_end, first_state, state_end; // what it made
} Split;

typedef struct {
  int ways_in, ways_out;
  int merged_into; // itself, while it lasts
} SplitState;

typedef struct {
  Context *ctx;
  const Regex *regex;
  VEC(SplitState) states;
  VEC(LabelledEdge) edges;
  VEC(Split) splits;
  Fa *nfa;
} Splitting;

// `regex` must be without powers. NULL if the call fails.
Splitting *split_edges(Context *ctx, const Regex *regex);

// q0 and qf for the first two, then q1, q2...
const char *split_state_name(Context *ctx, int state);

void narrate_splitting(Trace *trace, const Splitting *splitting, const Regex *written);
