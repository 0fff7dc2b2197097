// Symbols and words. A symbol is its number in the call's alphabet, and a word is a list of them.
#pragma once

#include "base/intern.h"
#include "base/text.h"

enum { EPSILON = -1 };

static inline int symbol_count(const Context *ctx) {
  return names_count(ctx->alphabet);
}

enum { FOREIGN_SYMBOL = -2 }; // not in the call's alphabet

// A word as the student typed it.
typedef struct {
  Ints symbols;
  Strings spellings;
} Word;

enum { ANY_LENGTH = INT32_MAX };

typedef struct {
  VEC(Ints) words;
  bool truncated; // `most` cut the list short of `max_length`
  bool complete;  // the language has no other word, of any length
} WordList;

Ints word_part(Ints word, int from, int to); // a view

typedef enum {
  LANGUAGE_UNION,
  LANGUAGE_INTERSECTION,
  LANGUAGE_DIFFERENCE,
  LANGUAGE_CONCAT,
  LANGUAGE_COMPLEMENT, // from here on they take one operand
  LANGUAGE_STAR,
  LANGUAGE_REVERSE,
} LanguageOperator;
