// The word that a student gives to be run, derived or checked. Whatever they may not expect of its
// reading becomes a note that belongs to no input.
#pragma once

#include "words/words.h"

// word_read(), with both of the notes below.
Word word_read_given(Context *ctx, const char *text);

// Says so if spaces in `text`, which may have been meant to part several words, count for nothing.
void note_one_word(Context *ctx, const char *text, Word word);

// Warns of foreign_text(), if there is one.
void note_foreign(Context *ctx, const char *text, Word word, const char *alphabet);

// Names the word's foreign symbols, and what may have been meant; NULL if it has none. `alphabet`
// completes "is not in ...".
const char *foreign_text(Context *ctx, const char *text, Word word, const char *alphabet);
