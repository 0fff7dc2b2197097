#include "methods/call.h"
#include "methods/finite/remove_epsilon/steps.h"

static void run(Call *call) {
  const Fa *fa = call_drawn_fa(call);
  if (!fa)
    return;
  Closures closures = all_closures(call->ctx, fa);
  const Fa *result = remove_epsilon(call->ctx, fa, closures);
  if (!result)
    return;
  call->result = fa_model(result);
  if (call->trace)
    narrate_epsilon_removal(call->trace, fa, closures, result);
  call_check_language(call, fa, "the machine you started with");
}

const Method method_remove_epsilon = {
    METHOD("remove-epsilon", "Removing empty moves", CHAPTER_FINITE, run), .inputs = {"NFA"},
    .offer = {OFFER_SIMPLIFY, 10, "Remove ε-moves", SORT_EMPTY_MOVES},
    .check = &check_remove_epsilon, .make = &generator_remove_epsilon};
