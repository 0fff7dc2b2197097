// The signs of a regular expression, with each one's spellings made one.
#pragma once

#include "kinds/regex/regex.h"

typedef enum {
  SIGN_END,
  // These can begin an operand.
  SIGN_SYMBOL,
  SIGN_EMPTY_WORD,
  SIGN_EMPTY_SET,
  SIGN_ANY,
  SIGN_OPEN,
  SIGN_NOT,
  // These follow one.
  SIGN_CLOSE,
  SIGN_STAR,
  SIGN_ONE_OR_MORE,
  SIGN_OPTIONAL,
  SIGN_POWER,
  SIGN_DOT,
  SIGN_AND,
  SIGN_MINUS,
  SIGN_UNION,
  SIGN_PLUS, // a bare +, which is union or one-or-more by its surroundings
} SignKind;

typedef struct {
  SignKind kind;
  const char *text;
  bool quoted; // or in square brackets: a symbol beyond doubt
  int exponent;
  int stands_for; // a symbol outside the alphabet, such as the unknown of an equation; or 0
  Place place;
} Sign;

typedef VEC(Sign) Signs;

// Ends with SIGN_END. [a-c] and {a, b} come as bracketed unions.
bool scan_regex(Context *ctx, const char *text, Signs *signs);

// What read_regex() does after scanning. NULL on error.
const Regex *regex_from_signs(Context *ctx, Signs signs);

// Whether the character, written alone, is a symbol.
bool is_plain_regex_symbol(const char *character);

void warn_of_lookalike_signs(Context *ctx, Signs signs); // before they join the alphabet
