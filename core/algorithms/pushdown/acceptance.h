// Changing the way a PDA accepts. Either way, a new start state puts the old stack on a new bottom
// marker, which no old move pops.
//
// To accept by final state, every old state that sees the marker may go to a new accepting state.
// To accept by empty stack, every accepting state may go to a new state that pops everything. The
// result has two more states, and a move more per state, or per accepting state and stack symbol.
#pragma once

#include "kinds/pda/pda.h"

// The old machine on a marker. The new start is state 0 and its move is move 0, so old states and
// moves are numbered one higher. Stack symbols keep their numbers; the marker is `stack_start`.
Pda *pda_on_marker(Context *ctx, const Pda *pda);

// These give the PDA itself if it already accepts that way. Else they add one last state to
// pda_on_marker(), and moves into it.
const Pda *pda_by_final_state(Context *ctx, const Pda *pda);
const Pda *pda_by_empty_stack(Context *ctx, const Pda *pda);
