// Regular grammars as automata: a state per variable and a path per rule. Linear time.
#pragma once

#include "kinds/fa/fa.h"
#include "kinds/grammar/grammar.h"

typedef enum {
  DRAW_RIGHT,    // A → a B is a move from A to B, and the start variable starts
  DRAW_LEFT,     // A → B a is a move from B to A, and the start variable accepts
  DRAW_MIRRORED, // A → B a is a move from A to B, so the automaton reads words backwards
} DrawingWay;

typedef struct {
  const Grammar *grammar;
  DrawingWay way;
  Fa *fa;          // its first states are the variables, under the same numbers
  int end;         // the state that a body without a variable leads to (DRAW_LEFT: from), or -1
  Moves *paths;    // for each rule; empty for an ε-rule that only marks its head
  int named_count; // states from here on lie inside paths
} Drawing;

// The grammar must take the side that `way` needs. NULL if the call fails.
Drawing *draw_linear(Context *ctx, const Grammar *grammar, DrawingWay way);
// For the grammar's own language, whichever side it takes. NULL, with an error, if neither.
Drawing *draw_regular(Context *ctx, const Grammar *grammar);
const Fa *grammar_as_fa(Context *ctx, const Grammar *grammar);

// An ε-NFA for a regular grammar, built another way, to check the drawings against.
Fa *linear_reference(Context *ctx, const Grammar *grammar);
