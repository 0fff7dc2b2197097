// A complete DFA as a dense table, for the algorithms that need every move at hand.
#pragma once

#include "kinds/fa/fa.h"

typedef struct {
  int symbol_count, start;
  Bools accept;
  Ints next;     // row by row
  Strings names; // empty when the states have only numbers
} Dfa;

static inline int dfa_state_count(const Dfa *dfa) {
  return dfa->accept.count;
}

static inline int dfa_next(const Dfa *dfa, int state, int symbol) {
  return dfa->next.items[state * dfa->symbol_count + symbol];
}

// `fa` must be deterministic, and keeps its state numbers. If a move is missing, a trap state is
// added last.
Dfa *dfa_with_trap(Context *ctx, const Fa *fa);

// A minimal DFA has at most one state from which nothing is accepted. Gives it, or -1.
int dfa_trap(const Dfa *minimal);

Fa *dfa_as_fa(Context *ctx, const Dfa *dfa);

// The move by which a breadth-first search from state 0 first came to a state.
typedef struct {
  int from, symbol;
} Arrival;

typedef VEC(Arrival) Arrivals; // one per state; the first means nothing

Ints arrival_word(Context *ctx, Arrivals arrivals, int state);
