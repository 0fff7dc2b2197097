// Why a word is or is not in a context-free language. Texts are rich, and mean nothing if the call
// fails.
#pragma once

#include "kinds/grammar/grammar.h"

// For a word of the grammar: "S ⇒ a S b ⇒ a b", leftmost. A long one loses its middle.
const char *derivation_text(Context *ctx, const Grammar *grammar, Ints word);
// The rules of that derivation, in order.
Ints derivation_rules(Context *ctx, const Grammar *grammar, Ints word);

// "starts with ab" or "ends with b": true of `word` and of no word of the grammar. Or NULL.
const char *impossible_affix(Context *ctx, const Grammar *grammar, Ints word);
