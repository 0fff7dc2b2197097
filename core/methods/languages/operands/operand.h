// An input to an operation on languages, as the machine that the operation works on.
#pragma once

#include "kinds/fa/dfa.h"
#include "kinds/regex/regex.h"

typedef enum {
  OPERAND_AS_GIVEN,
  OPERAND_WITH_TRAP, // a DFA that lacked moves; the trap is its last state
  OPERAND_SUBSETS,   // an NFA made deterministic
  OPERAND_MINIMAL,   // an expression's minimal complete DFA
  OPERAND_SMALL,     // a small machine for an expression, without a trap
} OperandForm;

typedef struct {
  const Regex *regex; // the input, if it is an expression...
  const Fa *given;    // ...or else this
  OperandForm form;
  Fa *fa;
  const Dfa *dfa; // the same machine, after operand_make_dfa()
} Operand;

// Sets `form` and `fa`, and returns false if the call fails.
typedef bool OperandMaker(Context *ctx, Operand *operand);

bool operand_make_dfa(Context *ctx, Operand *operand);
bool operand_make_named_dfa(Context *ctx, Operand *operand); // subsets are named as sets
bool operand_make_nfa(Context *ctx, Operand *operand);

// Makes the two machines' state names differ. Machines made here get a letter each, as in p0 and
// q0; if the user's own names clash, the second machine's get primes.
void operands_name_apart(Context *ctx, Operand *first, Operand *second);
