// Words, bodies and moves as a student types them.
#pragma once

#include "words/words.h"

// Spaces separate symbols and may be left out. ε and its spellings are the empty word, unless
// the alphabet can spell them.
Word word_read(Context *ctx, const char *text);

// What two texts are compared by: no blanks, A₁ and A_1 as A1, and one sign each for the arrow and
// the empty word.
const char *typed_spelling(Context *ctx, const char *text);
