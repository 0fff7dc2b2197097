// Removing ε-moves. The states stay; a state's new moves on a symbol are its closure, then the
// symbol, then the closure again; it accepts if its closure holds an accepting state. Up to n² k
// moves result.
#pragma once

#include "kinds/fa/fa.h"

typedef VEC(Ints) Closures; // of each state in turn

Closures all_closures(Context *ctx, const Fa *fa); // meaningless if the call fails

Fa *remove_epsilon(Context *ctx, const Fa *fa, Closures closures); // NULL if the call fails
