// A finite automaton of any sort: DFA, NFA or ε-NFA. Symbols number the call's alphabet.
//
// Start from NEW(ctx, Fa), add states and moves, then call fa_finish(). The functions that read
// moves need a finished automaton.
#pragma once

#include "words/words.h"

typedef struct {
  int from, symbol, to;
} Move;

typedef VEC(Move) Moves;

typedef struct Fa {
  Strings names; // NULL stands for q and the state's number; all must come out distinct
  Bools accept;
  int start;
  Moves moves;       // once finished: sorted by from, symbol and to, without repeats
  int *first_move;   // of each state, and one more entry for the end
  bool declared_nfa; // its author called it an NFA, so a missing move does not imply a trap
} Fa;

static inline int fa_state_count(const Fa *fa) {
  return fa->accept.count;
}

// Past the limit on states this fails the call, but still returns a state that can be used.
int fa_add_state(Context *ctx, Fa *fa, const char *name, bool accept);
void fa_add_move(Context *ctx, Fa *fa, int from, int symbol, int to);
// The moves of `part`, whose first state has the number `offset` in `fa`.
void fa_add_moves_of(Context *ctx, Fa *fa, const Fa *part, int offset);
Fa *fa_with_states_of(Context *ctx, const Fa *fa); // same start and marks, no moves
Fa *fa_finish(Context *ctx, Fa *fa);               // NULL if the call has failed

const char *fa_name(Context *ctx, const Fa *fa, int state);
Names fa_names(Context *ctx, const Fa *fa);

// Views into the automaton: read only.
Moves fa_moves(const Fa *fa, int state);
Moves fa_moves_on(const Fa *fa, int state, int symbol);

Ints fa_targets(Context *ctx, const Fa *fa, int state, int symbol); // sorted
Ints fa_accepting(Context *ctx, const Fa *fa, Ints states);         // those of them that accept
Ints fa_all_accepting(Context *ctx, const Fa *fa);
bool fa_has_epsilon(const Fa *fa);
bool fa_is_deterministic(const Fa *fa);                // moves may be missing
bool fa_is_complete(const Context *ctx, const Fa *fa); // deterministic, with every move there
