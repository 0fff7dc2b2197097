// One operation on one or two regular languages: its operands, its result, and its narrators.
#pragma once

#include "methods/languages/operands/operand.h"

typedef struct {
  LanguageOperator kind;
  Operand operands[2];
  Product *product; // for union, intersection and difference
  const Fa *result;
} Combination;

static inline int operand_count(const Combination *combination) {
  return combination->kind < LANGUAGE_COMPLEMENT ? 2 : 1;
}

OperandNeed operand_need(LanguageOperator kind);

// Fills in the result from the operands. False if the call fails.
bool combine(Context *ctx, Combination *combination);

// The operator applied to expressions; `second` is for those that take two. NULL if an expression
// is missing, or if the result would be nested too deeply.
const Regex *combined_regex(Context *ctx, LanguageOperator kind, const Regex *first,
                            const Regex *second);

// The constructions on machines.
void narrate_product(Trace *trace, const Combination *combination);
void narrate_complement(Trace *trace, const Combination *combination);
void narrate_concat(Trace *trace, const Combination *combination);
void narrate_star(Trace *trace, const Combination *combination);
void narrate_reverse(Trace *trace, const Combination *combination);

// The same operations on lists of words, for a reader who has not met machines.
void narrate_on_words(Trace *trace, const Combination *combination);

// Asks which states of a drawn, complete DFA accept in its complement, and redraws them. Gives the
// sentence for the step.
const char *flip_states(Panel diagram, const Fa *dfa);

// Completes "A pair accepts if ...".
const char *product_rule_text(ProductRule rule);
// To a student who has a pair the wrong way round. `pair` is rich.
const char *wrong_pair_text(Context *ctx, ProductRule rule, const char *pair, bool in_first,
                            bool in_second);
