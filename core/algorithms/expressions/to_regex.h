// Chooses the order in which equations.h removes states. Every order gives the same language, but
// the lengths differ widely, so several orders are worked in full and the shortest result is kept.
#pragma once

#include "algorithms/expressions/equations.h"

// An expression for any automaton, without steps. NULL if the call fails.
const Regex *fa_as_regex(Context *ctx, const Fa *fa);

// These take up the states of `first` first; those that the method never removes are passed over.
// NULL if the call fails.
Solution *solve_in_order(Context *ctx, const Fa *fa, Solving solving, Ints first);
// Adds new end states only where that is simpler, gives a shorter result, or `first` needs it.
Solution *eliminate_either_way(Context *ctx, const Fa *fa, Ints first);

int regex_length(Context *ctx, const Regex *regex); // in characters, as written
