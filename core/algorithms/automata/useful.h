// Which states matter. A state is useful if it lies on a path from the start to an accepting state.
// Each function is linear in the automaton, and means nothing once the call has failed.
#pragma once

#include "kinds/fa/fa.h"

// One flag per state: whether some path leads there from one of `sources`.
bool *fa_reached_from(Context *ctx, const Fa *fa, Ints sources);

// One flag per state: whether some path leads from it to an accepting state.
bool *fa_can_accept(Context *ctx, const Fa *fa);

// The same states with every move turned round; the start and accepting marks stay as they are.
Fa *fa_moves_turned(Context *ctx, const Fa *fa);

// The same states with only the moves between useful ones, and only useful ones accepting.
Fa *fa_useful_part(Context *ctx, const Fa *fa);
