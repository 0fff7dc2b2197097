// A word as the student typed it, cut into symbols.
#pragma once

#include "base/vec.h"

enum { FOREIGN_SYMBOL = -2 }; // not in the call's alphabet

typedef struct {
  Ints symbols;
  Strings spellings;
} Word;

// Spaces separate symbols and may be left out. ε and its spellings are the empty word, unless
// the alphabet can spell them.
Word word_read(Context *ctx, const char *text);
