// Other ways of writing a PDA's rule, brought to the one that the reader knows.
#pragma once

#include "reading/tokens.h"

// Drops a number before the rule and a comma or full stop after it, takes ⊢ for the arrow and “or”
// between two pairs, and turns the label form `q0, a, Z / A Z -> q1` into `q0, a, Z -> q1, A Z`.
Tokens in_usual_form(Context *ctx, Tokens line);
