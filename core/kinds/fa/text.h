// How narrators speak of an automaton. All but set_name() give rich strings.
#pragma once

#include "kinds/fa/fa.h"
#include "words/text.h"

const char *state_text(Context *ctx, const Fa *fa, int state);
const char *states_text(Context *ctx, const Fa *fa, Ints states);    // "q1, q2 and q3"
const char *any_state_text(Context *ctx, const Fa *fa, Ints states); // "q1 or q2"
const char *set_name(Context *ctx, const Fa *fa, Ints states);       // "{q1,q2}" or "∅"
const char *set_text(Context *ctx, const Fa *fa, Ints states);

// "q2 goes to q3 and q0", or "q2 has no move".
const char *goes_text(Context *ctx, const Fa *fa, int state, int symbol);
// The same for each state of a set that is not empty.
const char *all_go_text(Context *ctx, const Fa *fa, Ints states, int symbol);
// "On a, p goes to r and q goes to s"
const char *both_go_text(Context *ctx, const Fa *fa, int p, int q, int symbol);

// "ε-moves add q4 and q5", for the states of `closed` that are not in `states`; NULL if none.
const char *closure_adds_text(Context *ctx, const Fa *fa, Ints states, Ints closed);

// Why `state` does or does not belong to the set reached from `from` on `symbol`, ε-moves
// included, said to a student who has it the other way round.
const char *wrong_target_text(Context *ctx, const Fa *fa, Ints from, int symbol, int state);
// Likewise for the ε-closure of `from`.
const char *wrong_closure_text(Context *ctx, const Fa *fa, Ints from, int state);
