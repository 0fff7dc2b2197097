// Removes ε-rules, which leaves the language without the empty word. Every body is written once for
// each choice of nullable symbols to strike out, so one with k of them costs 2^k.
//
// Both methods end with the same rules. Like a hand-worked answer, they keep a rule such as C → C,
// and the bodies that mention a variable whose only rule was an ε-rule.
#pragma once

#include "kinds/grammar/rounds.h"

enum { LIMIT_STRUCK_BODIES = 100000 };

typedef enum {
  ALL_AT_ONCE,
  // Takes one ε-rule away and strikes out its head everywhere, which may make new ε-rules. A
  // variable that has had its round never gets one again, so this ends.
  ONE_PER_ROUND,
} NullableMethod;

// A body with one choice of symbols struck out.
typedef struct {
  Ints struck; // positions
  Ints body;   // what is left
  int rule;    // that it became in `written`, or -1 for an empty body that is left out
  bool is_new; // the first to give that rule
} Variant;

// All the variants of one rule, fewest erasures first.
typedef struct {
  Production source;
  int rule;     // its number: in the given grammar, or with ONE_PER_ROUND in `written`
  int variable; // with ONE_PER_ROUND, whose round this belongs to
  VEC(Variant) variants;
} Striking;

// Variables keep their numbers in all the grammars.
typedef struct {
  NullableMethod method;
  Growth nullable; // of the given grammar
  VEC(Striking) strikings;
  Ints turns;       // with ONE_PER_ROUND, the variable of each round
  Grammar *written; // with ONE_PER_ROUND, the given rules and then all that were ever added
  const Grammar *result;
} Nullable;

// NULL if the call fails.
Nullable *remove_nullable(Context *ctx, const Grammar *grammar, NullableMethod method);

Ints nullable_positions(Context *ctx, const Growth *nullable, Ints body);
Ints body_without(Context *ctx, Ints body, Ints positions); // which are sorted
