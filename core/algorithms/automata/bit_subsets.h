// The subset construction without steps or names, on bit sets. It gives the DFA of subset.h, row
// for row. A row costs one OR of a table entry for each few NFA states, for all symbols at once.
#pragma once

#include "kinds/fa/dfa.h"

// False if the sets would be too wide, or the table too large, for this to pay.
bool bit_subsets_suit(const Context *ctx, const Fa *nfa);
Dfa *bit_subsets(Context *ctx, const Fa *nfa);
