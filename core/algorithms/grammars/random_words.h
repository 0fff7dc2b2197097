// Draws words of a given length from a grammar. The lengths that each part can have are worked out
// first, so a derivation never meets a dead end. The seed is fixed: a call always draws the same.
#pragma once

#include "algorithms/grammars/binary_form.h"

enum { LONGEST_DRAWN = 63 };

typedef struct {
  Context *ctx;
  const BinaryForm *form;
  uint64_t *lengths; // for each part, bit n says that it has a word of length n
  uint64_t seed;
} WordSource;

WordSource word_source(Context *ctx, const BinaryForm *form);
bool source_has_length(const WordSource *source, int length);

// The source must have that length. False if the call fails, or the derivation wanders too long
// among rules that add nothing.
bool draw_word(WordSource *source, int length, Ints *word);
