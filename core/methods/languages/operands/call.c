#include "methods/languages/operands/call.h"

bool call_operands(Call *call, OperandMaker *make, Operand *operands) {
  int count = method_input_count(call->method);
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
