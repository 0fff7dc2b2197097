#include "methods/call.h"
#include "methods/grammars/remove_units/steps.h"

// For each variable, those that it reaches by unit rules, itself first.
static void write_pairs(Json *json, const Units *units) {
  json_object(json, "reaches");
  for (int variable = 0; variable < grammar_variable_count(units->grammar); variable++)
    json_names(json, grammar_variable_name(units->grammar, variable), &units->grammar->variables,
               units->reach[variable].found);
  json_end_object(json);
}

static void run(Call *call) {
  const Grammar *given = call_grammar(call, 0);
  const Units *units = given ? remove_units(call->ctx, given) : NULL;
  if (!units)
    return;
  if (call->output >= OUTPUT_MODEL)
    write_pairs(&call->working, units);
  call_return_grammar(call, units->result);
  if (call->trace)
    narrate_units(call->trace, units);
  call_check_context_free(call, grammar_model(given), "the given grammar", false);
}

const Method method_remove_units = {
    METHOD("remove-units", "Removing unit rules", CHAPTER_GRAMMARS, run),
    .inputs = {"Grammar"},
    .offer = {OFFER_SIMPLIFY, 40, "Remove unit rules", SORT_GRAMMAR},
    .next = {.order = 90, .after = "remove-nullable", .unless = SORT_REGULAR},
    .check = &check_remove_units,
    .make = &generator_remove_units};
