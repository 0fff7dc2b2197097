// Lists the words of any grammar, a length at a time, by dynamic programming over lengths.
//
// A pair's words of one length are joined from shorter words of its halves. Only alternatives, and
// halves beside one that can vanish, hand on words of the same length, and a search follows those,
// so ε-rules, cycles and left recursion need no special care. A part is taken only as far as fits
// into a word of the language, so no part ever holds more words than have been listed.
#pragma once

#include "algorithms/grammars/binary_form.h"

typedef struct Lister Lister;

Lister *lister_new(Context *ctx, const BinaryForm *form);
// The words of length 0, at the next call those of length 1, and so on; in no order. Meaningless
// if the call fails.
Words lister_next(Lister *lister);

// Alphabetically, for words of one length.
void words_sort(Context *ctx, Words words);

// Like fa_first_words().
WordList grammar_first_words(Context *ctx, const Grammar *grammar, int most, int max_length);
