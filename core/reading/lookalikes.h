// Symbols that were probably meant as something else, such as U for union or e for the empty word.
// They stay symbols, since someone may mean them, but the student is warned. A symbol in quotes or
// in the alphabet already is taken at its word.
#pragma once

#include "base/intern.h"
#include "reading/tokens.h"

// Call this before the symbols join the alphabet.
void warn_of_lookalike_headings(Context *ctx, TokenLines headings);

// For a reader with lookalikes of its own.
bool is_new_symbol(Context *ctx, const char *symbol);
void warn_of_lookalike(Context *ctx, Place place, const char *text, const char *read_as,
                       const char *meaning, const char *sign);
bool follows_on(const Names *used, const char *symbol);
bool may_mean_empty_word(const Names *used, const char *text);
