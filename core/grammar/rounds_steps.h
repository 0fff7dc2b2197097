// Retells the search for the generating or the nullable variables, a step per round.
#pragma once

#include "kinds/grammar/rounds.h"
#include "trace/trace.h"

// Fills `working` round by round. `rules` already shows the grammar, and its heads gain a note.
// Returns the number of the first line left free.
int narrate_rounds(Panel rules, Panel working, const Growth *rounds);
