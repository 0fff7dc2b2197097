#include "kinds/fa/panels.h"
#include "methods/call.h"
#include "methods/finite/epsilon_closure/steps.h"

static void run(Call *call) {
  Context *ctx = call->ctx;
  const Fa *fa = call_drawn_fa(call);
  if (!fa)
    return;
  Closures closures = all_closures(ctx, fa);
  json_object(&call->facts, "closures");
  for (int state = 0; state < closures.count && !failed(ctx); state++)
    write_states(&call->facts, fa_name(ctx, fa, state), fa, closures.items[state]);
  json_end_object(&call->facts);
  if (!call->trace)
    return;
  Panel diagram = draw_fa(call->trace, ROLE_INPUT, "machine", NULL, fa);
  step(call->trace, "the plan",
       "The %s-closure of a state is everywhere the machine can get to from it without reading a "
       "symbol. That always includes the state itself.",
       ctx->conventions.empty_word);
  narrate_closures(diagram, fa, closures);
}

const Method method_epsilon_closure = {
    METHOD("epsilon-closure", "Closures under empty moves", CHAPTER_FINITE, run), .inputs = {"NFA"},
    .offer = {OFFER_ASK, 60, "Find the ε-closures", SORT_EMPTY_MOVES},
    .check = &check_epsilon_closure};
