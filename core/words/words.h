// Symbols and words. A symbol is its number in the call's alphabet, and a word is a list of them.
#pragma once

#include "base/intern.h"
#include "base/text.h"

enum { EPSILON = -1 };

static inline int symbol_count(const Context *ctx) {
  return names_count(ctx->alphabet);
}

// Where it stands in a table or a label: ε comes last.
static inline int symbol_order(int symbol) {
  return symbol == EPSILON ? LIMIT_SYMBOLS : symbol;
}

// Whether the `alphabet` option named it.
static inline bool is_stated_symbol(const Context *ctx, const char *name) {
  int symbol = names_find(ctx->alphabet, name);
  return symbol >= 0 && symbol < ctx->stated_symbols;
}

enum { FOREIGN_SYMBOL = -2 }; // not in the call's alphabet

// A word as the student typed it.
typedef struct {
  Ints symbols;
  Strings spellings;
} Word;

typedef VEC(Ints) Words;

enum { ANY_LENGTH = INT32_MAX };

typedef struct {
  Words words;
  bool truncated; // `most` cut the list short of `max_length`
  bool complete;  // the language has no other word, of any length
} WordList;

// A view.
static inline Ints word_part(Ints word, int from, int to) {
  return from >= to ? (Ints){0} : (Ints){word.items + from, to - from, to - from};
}

// A copy with `part` for what is at `place`.
static inline Ints spliced(Context *ctx, Ints form, int place, Ints part) {
  Ints result = ints_joined(ctx, word_part(form, 0, place), part);
  ints_append(ctx, &result, word_part(form, place + 1, form.count));
  spend(ctx, result.count);
  return result;
}

typedef enum {
  LANGUAGE_UNION,
  LANGUAGE_INTERSECTION,
  LANGUAGE_DIFFERENCE,
  LANGUAGE_CONCAT,
  LANGUAGE_COMPLEMENT, // from here on they take one operand
  LANGUAGE_STAR,
  LANGUAGE_REVERSE,
} LanguageOperator;
