// Minimisation without steps, by Hopcroft's algorithm: n k log n for n states and k symbols.
#pragma once

#include "kinds/fa/dfa.h"

// For each state, its class of equivalent states. Classes are numbered by their first members.
// Empty if the call fails.
Ints dfa_classes(Context *ctx, const Dfa *dfa);

// The minimal complete DFA, its states numbered breadth first and without names.
Dfa *dfa_minimal(Context *ctx, const Dfa *dfa);
