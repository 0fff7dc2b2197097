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
  call_return_fa(call, result);
  if (call->trace)
    narrate_epsilon_removal(call->trace, fa, closures, result);
  call_check_language(call, fa, "the machine you started with");
}

const Operation operation_remove_epsilon = {
    .name = "remove-epsilon",
    .title = "Removing empty moves",
    .inputs = {"NFA"},
    .run = run,
};
