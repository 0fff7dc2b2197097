#include "api/operands.h"

#include "base/trial.h"
#include "regular/regex_as_fa.h"

bool call_operands(Call *call, OperandMaker *make, Operand *operands) {
  int count = operation_input_count(call->operation);
  for (int i = 0; i < count; i++) {
    operands[i] = call->inputs[i].kind == MODEL_REGEX ? (Operand){.regex = call->inputs[i].regex}
                                                      : (Operand){.given = call_fa(call, i)};
    if (failed(call->ctx) || !make(call->ctx, &operands[i]))
      return false;
  }
  if (count == 2)
    operands_name_apart(call->ctx, &operands[0], &operands[1]);
  return !failed(call->ctx);
}

void call_check_expression(Call *call, const Regex *expected, const char *expected_name) {
  if (!call->trace || call->trace->answer.step >= 0 || failed(call->ctx))
    return;
  Context *trial = TRIAL(call->ctx, .budget = LIMIT_WORK / 100);
  const Fa *fa = regex_as_fa(trial, expected);
  if (fa)
    call_check_language(call, fa, expected_name);
}
