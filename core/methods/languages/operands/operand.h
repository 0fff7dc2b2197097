// An input to an operation on languages, as the machine that the operation works on.
#pragma once

#include "algorithms/automata/product.h"
#include "kinds/regex/regex.h"
#include "methods/call.h"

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
  const Dfa *dfa; // the same machine, if a DFA was asked for
} Operand;

typedef enum {
  NEED_NFA,
  NEED_DFA,
  NEED_NAMED_DFA, // subsets are named as sets
} OperandNeed;

// Sets `form` and `fa`. False if the call fails.
bool make_operand(Context *ctx, Operand *operand, OperandNeed need);

// Makes one operand per input, and names their states apart. False if the call fails.
bool call_operands(Call *call, OperandNeed need, Operand *operands);

// The product of two that are DFAs, with its states named. NULL if the call fails.
Product *operands_product(Context *ctx, const Operand *operands, ProductRule rule);

// Draws one or two, in a step each. Two share the diagram, so that both are in sight at once even
// on a phone: the second's node numbers follow the first's.
void tell_operands(Panel diagram, const Operand *operands, int count);
