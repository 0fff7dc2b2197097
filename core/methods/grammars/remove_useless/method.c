#include "methods/call.h"
#include "methods/grammars/remove_useless/steps.h"

static void run(Call *call) {
  const Grammar *given = call_grammar(call, 0);
  const Useless *useless = given ? remove_useless(call->ctx, given) : NULL;
  if (!useless)
    return;
  json_names(&call->facts, "generating", &given->variables, useless->generating.members);
  json_names(&call->facts, "reachable", &given->variables, useless->reachable.members);
  json_bool(&call->facts, "empty", !useless->result->rules.count);
  call_return_grammar(call, useless->result);
  if (call->trace)
    narrate_useless(call->trace, useless);
  call_check_context_free(call, grammar_model(given), "the given grammar", false);
}

const Method method_remove_useless = {
    METHOD("remove-useless", "Removing useless symbols", CHAPTER_GRAMMARS, run),
    .inputs = {"Grammar"},
    .offer = {OFFER_SIMPLIFY, 50, "Remove useless symbols", SORT_GRAMMAR},
    .next = {.order = 100, .after = "remove-units", .unless = SORT_REGULAR},
    .check = &check_remove_useless,
    .make = &generator_remove_useless};
