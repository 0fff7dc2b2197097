// Partition refinement in rounds (Moore's algorithm). Round 0 parts rejecting from accepting
// states. In each later round two states stay together if they were together, and every symbol
// takes them into one block of the round before. So the blocks of round r are the states that no
// word of up to r symbols tells apart. Fewer than n rounds, each costing n k.
#pragma once

#include "kinds/fa/dfa.h"
#include "methods/finite/minimize/merging/dfa_view.h"

// Per round, each state's block; blocks are numbered by their first members. The last round holds
// the classes of equivalent states, and is not repeated.
typedef VEC(Ints) Rounds;

Rounds partition_rounds(Context *ctx, const Dfa *dfa); // meaningless if the call fails

void narrate_partition(const DfaView *view, Rounds rounds);
