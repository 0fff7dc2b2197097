#include "api/combining.h"

#include "api/operands.h"
#include "notation/regex_notation.h"
#include "regular/operand_steps.h"
#include "regular/to_regex.h"

static void narrate_on_machines(Trace *trace, const Combination *combination) {
  if (combination->product)
    narrate_product(trace, combination);
  else if (combination->kind == LANGUAGE_COMPLEMENT)
    narrate_complement(trace, combination);
  else if (combination->kind == LANGUAGE_CONCAT)
    narrate_concat(trace, combination);
  else if (combination->kind == LANGUAGE_STAR)
    narrate_star(trace, combination);
  else
    narrate_reverse(trace, combination);
}

// Turns machines into expressions and applies the operator to those: a route that shares nothing
// with the construction shown. It is given up if the expressions grow too long.
static void check_by_expressions(Call *call, const Combination *combination) {
  Context attempt = context_attempt(call->ctx, LIMIT_WORK / 100);
  const Regex *parts[2] = {0};
  for (int i = 0; i < operand_count(combination) && !failed(&attempt); i++) {
    const Operand *operand = &combination->operands[i];
    parts[i] = operand->regex ? operand->regex : fa_as_regex(&attempt, operand->given);
  }
  const Regex *expected = combined_regex(&attempt, combination->kind, parts[0], parts[1]);
  if (expected && !failed(&attempt))
    call_check_expression(call, expected, "an expression worked out separately");
}

void call_combine(Call *call, LanguageOperator kind) {
  Context *ctx = call->ctx;
  Combination combination = {.kind = kind};
  const Operand *operands = combination.operands;
  if (!call_operands(call, operand_maker(kind), combination.operands) ||
      !combine(ctx, &combination))
    return;
  call_return_fa(call, combination.result);
  const Regex *regex = combined_regex(ctx, kind, operands[0].regex, operands[1].regex);
  if (regex && call->output >= OUTPUT_MODEL)
    json_string(&call->working, "regex", write_regex(ctx, regex));
  if (!call->trace)
    return;
  if (same(call_option(call, "show"), "words")) {
    narrate_on_words(call->trace, &combination);
    return;
  }
  narrate_on_machines(call->trace, &combination);
  if (regex)
    call_check_expression(call, regex, expression_or(ctx, regex, "that expression"));
  else if (call->trace->answer.step < 0 && !failed(ctx))
    check_by_expressions(call, &combination);
}
