// Sets of states, as sorted lists, and where symbols and ε-moves take them.
#pragma once

#include "kinds/fa/fa.h"

// Scratch space, so that closing a set costs its size and not the automaton's.
typedef struct {
  Context *ctx;
  const Fa *fa;
  int *seen_in, round;
} Closer;

Closer closer_new(Context *ctx, const Fa *fa);

// Makes a list of states, in any order and with repeats, into its sorted ε-closure, in place.
void close_in_place(Closer *closer, Ints *states);

Ints closure_of(Closer *closer, Ints states);

// Where the states go on the symbol, before any ε-move.
Ints move_of(Closer *closer, Ints states, int symbol);
