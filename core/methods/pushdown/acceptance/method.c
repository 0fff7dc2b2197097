#include "algorithms/pushdown/acceptance.h"
#include "methods/call.h"
#include "methods/pushdown/acceptance/steps.h"

static void run(Call *call) {
  bool to_empty = call->method == &method_pda_final_to_empty;
  const Pda *source = call_pda(call, 0);
  const Pda *result =
      source ? (to_empty ? pda_by_empty_stack : pda_by_final_state)(call->ctx, source) : NULL;
  if (!result)
    return;
  call->result = pda_model(result);
  json_bool(&call->facts, "changed", result != source);
  if (call->trace)
    narrate_acceptance_change(call->trace, source, result);
  call_check_context_free(call, pda_model(source), "the given PDA", false);
}

const Method method_pda_final_to_empty = {
    METHOD("pda-final-to-empty", "From final state to empty stack", CHAPTER_PUSHDOWN, run),
    .inputs = {"PDA"}, .offer = {OFFER_CONVERT, 120, "Accept by empty stack", SORT_BY_STATE},
    .next = {.order = 180, .on = SORT_BY_STATE, .not_after = "pda-empty-to-final"},
    .check = &check_pda_final_to_empty};

const Method method_pda_empty_to_final = {
    METHOD("pda-empty-to-final", "From empty stack to final state", CHAPTER_PUSHDOWN, run),
    .inputs = {"PDA"}, .offer = {OFFER_CONVERT, 130, "Accept by final state", SORT_BY_STACK},
    .next = {.order = 170, .on = SORT_BY_STACK, .not_after = "pda-final-to-empty"},
    .check = &check_pda_empty_to_final};
