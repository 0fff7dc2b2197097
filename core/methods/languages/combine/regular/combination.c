#include "methods/languages/combine/regular/combination.h"

#include "algorithms/automata/combine.h"

OperandNeed operand_need(LanguageOperator kind) {
  if (kind == LANGUAGE_COMPLEMENT)
    return NEED_NAMED_DFA;
  return kind <= LANGUAGE_DIFFERENCE ? NEED_DFA : NEED_NFA;
}

static const Fa *by_product(Context *ctx, Combination *combination, ProductRule rule) {
  combination->product = operands_product(ctx, combination->operands, rule);
  return combination->product ? dfa_as_fa(ctx, &combination->product->dfa) : NULL;
}

static const Fa *result_of(Context *ctx, Combination *combination) {
  const Fa *first = combination->operands[0].fa;
  switch (combination->kind) {
  case LANGUAGE_UNION:
    return by_product(ctx, combination, PRODUCT_UNION);
  case LANGUAGE_INTERSECTION:
    return by_product(ctx, combination, PRODUCT_INTERSECTION);
  case LANGUAGE_DIFFERENCE:
    return by_product(ctx, combination, PRODUCT_DIFFERENCE);
  case LANGUAGE_CONCAT:
    return fa_concat(ctx, first, combination->operands[1].fa);
  case LANGUAGE_COMPLEMENT:
    return fa_flipped(ctx, first);
  case LANGUAGE_STAR:
    return fa_star(ctx, first);
  case LANGUAGE_REVERSE:
    break;
  }
  return fa_reverse(ctx, first);
}

bool combine(Context *ctx, Combination *combination) {
  combination->result = result_of(ctx, combination);
  return !failed(ctx);
}

// Reversal commutes with every operator but concatenation, whose parts change places.
static const Regex *regex_reverse(Context *ctx, const Regex *regex) {
  int count = regex->parts.count;
  if (!count || !spend(ctx, count * 8))
    return regex;
  Regexes parts = {0};
  for (int i = 0; i < count; i++)
    PUSH(ctx, &parts,
         regex_reverse(ctx, regex->parts.items[regex->kind == REGEX_CONCAT ? count - 1 - i : i]));
  return regex_new(ctx, regex->kind, regex->value, parts);
}

const Regex *combined_regex(Context *ctx, LanguageOperator kind, const Regex *first,
                            const Regex *second) {
  static const RegexKind signs[] = {
      [LANGUAGE_UNION] = REGEX_UNION,           [LANGUAGE_INTERSECTION] = REGEX_INTERSECTION,
      [LANGUAGE_DIFFERENCE] = REGEX_DIFFERENCE, [LANGUAGE_CONCAT] = REGEX_CONCAT,
      [LANGUAGE_COMPLEMENT] = REGEX_COMPLEMENT, [LANGUAGE_STAR] = REGEX_STAR};
  if (!first || first->depth >= LIMIT_NESTING)
    return NULL;
  if (kind == LANGUAGE_REVERSE)
    return regex_reverse(ctx, first);
  if (kind >= LANGUAGE_COMPLEMENT)
    return regex_unary(ctx, signs[kind], first);
  return second && second->depth < LIMIT_NESTING ? regex_binary(ctx, signs[kind], first, second)
                                                 : NULL;
}
