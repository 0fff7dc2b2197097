// One operation on one or two regular languages: its operands, its result, and its narrators.
#pragma once

#include "algorithms/automata/product.h"
#include "methods/languages/operands/operand.h"
#include "trace/trace.h"

typedef struct {
  LanguageOperator kind;
  Operand operands[2];
  Product *product; // for union, intersection and difference
  const Fa *result;
} Combination;

static inline int operand_count(const Combination *combination) {
  return combination->kind < LANGUAGE_COMPLEMENT ? 2 : 1;
}

// How the operator needs its operands.
OperandMaker *operand_maker(LanguageOperator kind);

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
