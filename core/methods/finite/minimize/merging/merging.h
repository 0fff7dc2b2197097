// Minimisation, apart from the search for equivalent states: getting a DFA ready for that search,
// and merging what it finds. partition.h, table.h and hopcroft.h each do the search, and
// all give the same classes, numbered by their first members.
#pragma once

#include "algorithms/automata/subset.h"
#include "methods/finite/minimize/merging/dfa_view.h"

typedef struct {
  const Fa *given;
  Subsets *subsets; // NULL unless `given` had to be made a DFA
  Ints dropped;     // the states of a given DFA that no word leads to
  Dfa *dfa;         // complete, with every state reachable, in the order given
  int trap;         // its state that was added for missing moves, or -1
} Prepared;

// These are NULL if the call fails.
Prepared *prepare_nfa(Context *ctx, const Fa *nfa);
Prepared *prepare_dfa(Context *ctx, const Fa *deterministic);

typedef VEC(Ints) Groups;

// From each state's class to each class's states.
Groups groups_of(Context *ctx, Ints classes);

// A state per class, in their order. A state that merges with no other keeps
// its own and the rest are called {p,q}, or all [p] if one of those sets would be long.
Dfa *dfa_merged(Context *ctx, const Dfa *dfa, Ints classes);

// The walkthrough of minimisation, in three parts: narrate_preparation(), then one method's search
// for equivalent states, then narrate_merging(). All but the given DFA share one place, as tabs, so
// that its table has the full height of the figure.
//
// `given_as` names an input that was no DFA: "a regular expression". The view is of the prepared
// DFA, whose states must be named, and is meaningless if the call fails.
DfaView narrate_preparation(Trace *trace, const Prepared *prepared, const char *given_as);
void narrate_merging(const DfaView *view, Ints classes, const Fa *merged);
