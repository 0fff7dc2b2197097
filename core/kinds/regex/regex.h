// Regular expressions as immutable trees, which may share parts. Symbols number the call's
// alphabet. The constructors simplify nothing: a tree is what was written.
#pragma once

#include "words/words.h"

typedef enum {
  REGEX_EMPTY_SET,
  REGEX_EMPTY_WORD,
  REGEX_SYMBOL,
  REGEX_UNION,  // two or more parts
  REGEX_CONCAT, // two or more parts
  REGEX_STAR,
  REGEX_PLUS,
  REGEX_POWER,
  // The extended operators.
  REGEX_COMPLEMENT,
  REGEX_INTERSECTION, // two parts
  REGEX_DIFFERENCE,   // two parts
} RegexKind;

typedef struct Regex Regex;
typedef VEC(const Regex *) Regexes;

struct Regex {
  RegexKind kind;
  int value; // the symbol, or the exponent
  Regexes parts;
  // Making a tree deeper than LIMIT_NESTING fails the call, so recursion on one is safe.
  int depth;
  int size;      // nodes, a shared part counted each time; stops growing at INT32_MAX / 2
  bool nullable; // whether it matches the empty word
  bool extended; // whether an extended operator occurs in it
};

// These never return NULL, even when they fail the call.
const Regex *regex_new(Context *ctx, RegexKind kind, int value, Regexes parts); // keeps `parts`
const Regex *regex_leaf(Context *ctx, RegexKind kind);
const Regex *regex_symbol(Context *ctx, int symbol); // EPSILON gives the empty word
const Regex *regex_unary(Context *ctx, RegexKind kind, const Regex *part);
const Regex *regex_binary(Context *ctx, RegexKind kind, const Regex *left, const Regex *right);
const Regex *regex_power(Context *ctx, const Regex *part, int exponent);
// A union or concatenation of any number of parts: none is ∅ or ε, and one is itself.
const Regex *regex_list(Context *ctx, RegexKind kind, Regexes parts);
