// The subset construction: a DFA whose states are the sets of NFA states that some word leads to.
//
// Rows are found breadth first and symbols taken in the alphabet's order. The empty set is a row
// like any other, and every set is closed under ε-moves. Up to 2^n rows, each costing the moves
// of its members.
#pragma once

#include "kinds/fa/closure.h"
#include "kinds/fa/dfa.h"

typedef struct {
  Closer closer;
  Interner sets; // row number -> set of NFA states
  Dfa dfa;       // holds the moves of the first `filled` rows
  int filled;
  Ints *targets; // scratch, one list per symbol
} Subsets;

Subsets *subset_construction(Context *ctx, const Fa *nfa);
Dfa *determinize(Context *ctx, const Fa *nfa); // the same DFA, sooner, without its sets

// For a search that may need only part of the DFA.
Subsets *subsets_begin(Context *ctx, const Fa *nfa);
bool subsets_fill_through(Subsets *subsets, int last_row);

typedef enum { NAMED_BY_SETS, NAMED_BY_LETTERS } SubsetNaming;

void subsets_name(Subsets *subsets, SubsetNaming naming);

// Any automaton as a complete DFA with named states: itself with a trap if it is deterministic,
// else its subsets under letters.
Dfa *fa_as_dfa(Context *ctx, const Fa *fa);
