// Reads a right-linear grammar off an automaton: a variable per state and a rule per move.
// Linear time.
#pragma once

#include "kinds/fa/fa.h"
#include "kinds/grammar/grammar.h"

// How a derivation comes to an end.
typedef enum {
  END_BY_EMPTY_RULE, // A → ε for each accepting state
  END_BY_SHORT_RULE, // A → a for each move into one; S → ε if the start is one
} Ending;

// The automaton itself if its states' names would pass for variables, else a copy with letters.
const Fa *fa_named_for_grammar(Context *ctx, const Fa *fa);

// The states must be so named; variables keep their numbers. NULL if the call fails.
Grammar *read_off(Context *ctx, const Fa *fa, Ending ending);

// Any automaton as a grammar, without steps.
Grammar *fa_as_grammar(Context *ctx, const Fa *fa);
