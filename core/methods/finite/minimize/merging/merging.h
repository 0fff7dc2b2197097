// Minimisation, apart from the search for equivalent states: getting a DFA ready for that search,
// and merging what it finds. partition.h, table.h and hopcroft.h each do the search, and
// all give the same classes, numbered by their first members.
#pragma once

#include "algorithms/automata/subset.h"

typedef struct {
  const Fa *given;
  Subsets *subsets; // NULL unless `given` had to be made a DFA
  Ints dropped;     // the states of a given DFA that no word leads to
  Dfa *dfa;         // complete, with every state reachable, in the order given
  int trap;         // its state that was added for missing moves, or -1
} Prepared;

// These are NULL if the call fails. The first leaves the DFA unnamed, for subsets_name().
Prepared *prepare_nfa(Context *ctx, const Fa *nfa);
Prepared *prepare_dfa(Context *ctx, const Fa *deterministic);

typedef VEC(Ints) Groups;

// From each state's class to each class's states.
Groups groups_of(Context *ctx, Ints classes);

// A state per class, in their order. If `dfa` has names, a state that merges with no other keeps
// its own and the rest are called {p,q}, or all [p] if one of those sets would be long.
Dfa *dfa_merged(Context *ctx, const Dfa *dfa, Ints classes);
