// The tables of a composition, one under another with a caption each, and the same as a diagram.
// Each table has a q0 of its own until it is joined to the one before.
#pragma once

#include "methods/expressions/regex_to_nfa/compose/compose.h"

typedef struct {
  Context *ctx;
  const Fa *nfa;
  Panel table, diagram;
  int *places; // of each state but q0: the number of its row and node
  Moves *rows; // by place: the moves shown so far
} Stack;

Stack stack_new(Trace *trace, const Composition *composition);

// `state` is one of the table's own, or 0 for its q0.
bool table_accepts(PartTable table, int state);
Item stack_row(const Stack *stack, PartTable table, int state);
Item stack_node(const Stack *stack, PartTable table, int state);
void stack_mark(const Stack *stack, PartTable table, int state, Mark kind);

// Where a row's moves go on the symbol, sorted.
Ints row_targets(Context *ctx, Moves moves, int symbol);

void stack_put_caption(const Stack *stack, PartTable table);
// Adds the state, or shows anew whether it accepts.
void stack_put_state(const Stack *stack, PartTable table, int state);
// Adds a whole table, with empty cells.
void stack_push(Stack *stack, PartTable table);
// Those of the moves that are not shown yet. Returns how many that was.
int stack_add_moves(Stack *stack, PartTable table, Moves moves);
// Strikes out the table's caption and q0, which leaves its other rows to the table before.
void stack_remove_start(const Stack *stack, PartTable table);
