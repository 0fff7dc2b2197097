// Swapping the accepting and rejecting states of a complete DFA that is already drawn.
#pragma once

#include "kinds/fa/fa.h"
#include "trace/trace.h"

// Asks which states accept afterwards, and redraws them. Gives the sentence for the step.
const char *flip_states(Panel diagram, const Fa *dfa);
