#include "api/acceptance_change.h"

#include "pushdown/acceptance.h"

void run_acceptance_change(Call *call, const Pda *(*change)(Context *, const Pda *)) {
  const Pda *source = call_pda(call, 0);
  const Pda *result = source ? change(call->ctx, source) : NULL;
  if (!result)
    return;
  call_return_pda(call, result);
  json_bool(&call->facts, "changed", result != source);
  if (call->trace)
    narrate_acceptance_change(call->trace, source, result);
  call_check_context_free(call, (Model){.kind = MODEL_PDA, .pda = source}, "the given PDA", false);
}
