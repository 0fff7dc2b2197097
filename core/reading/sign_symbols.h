// Lets a machine's rules use signs as symbols without quotes, as in `q, (, Z -> q, ( Z`.
#pragma once

#include "reading/tokens.h"

// Like tokenize(), but a sign that stands alone between two commas anywhere in the text is a name,
// except where it shapes a rule: the brackets of `δ(q, (, Z) = {(q, (Z)}` are told apart.
bool tokenize_with_signs(Context *ctx, const char *text, TokenLines *lines);
