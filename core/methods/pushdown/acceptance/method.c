#include "algorithms/pushdown/acceptance.h"
#include "methods/call.h"
#include "methods/pushdown/acceptance/steps.h"

static void run_acceptance_change(Call *call, const Pda *(*change)(Context *, const Pda *)) {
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

static void run_pda_final_to_empty(Call *call) {
  run_acceptance_change(call, pda_by_empty_stack);
}

const Operation operation_pda_final_to_empty = {
    .name = "pda-final-to-empty",
    .title = "From final state to empty stack",
    .inputs = {"PDA"},
    .run = run_pda_final_to_empty,
};

static void run_pda_empty_to_final(Call *call) {
  run_acceptance_change(call, pda_by_final_state);
}

const Operation operation_pda_empty_to_final = {
    .name = "pda-empty-to-final",
    .title = "From empty stack to final state",
    .inputs = {"PDA"},
    .run = run_pda_empty_to_final,
};
