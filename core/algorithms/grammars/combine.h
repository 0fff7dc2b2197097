// The operations that keep a language context-free, done on grammars. Linear time.
//
// Union, concatenation and star keep every rule, with the two grammars' variables named apart, and
// add a new start variable. Reversal mirrors every body.
#pragma once

#include "kinds/grammar/grammar.h"

typedef struct {
  LanguageOperator kind;
  const Grammar *operands[2]; // the second is NULL for star
  int *renumbered[2];         // what each of their variables is in the result
  Ints renamed[2];            // those that had to change their names
  Grammar *result;            // the first operand's rules, the second's, and then its start's
} Joining;

// For union, concatenation and star. NULL if the call fails.
const Joining *join_grammars(Context *ctx, LanguageOperator kind, const Grammar *first,
                             const Grammar *second);
// Variables and rules keep their numbers. NULL if the call fails.
const Grammar *grammar_reversed(Context *ctx, const Grammar *grammar);
