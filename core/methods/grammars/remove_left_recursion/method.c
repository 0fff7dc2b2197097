#include "methods/grammars/cleaning/empty_word.h"
#include "methods/grammars/remove_left_recursion/steps.h"
#include "methods/grammars/rewriting/steps.h"

static void run(Call *call) {
  const Grammar *grammar = call_grammar(call, 0);
  const RecursionRemoval *removal =
      grammar ? remove_left_recursion(call->ctx, grammar, !call_choice(call, "keepEmpty")) : NULL;
  if (!removal)
    return;
  json_bool(&call->facts, "leftRecursive", removal->faults.recursive >= 0);
  write_rewriting(call, removal->rewriting);
  Panel shown = call->trace ? narrate_recursion_removal(call->trace, removal) : (Panel){0};
  if (removal->cleanup) {
    call_return_converted(call, grammar, removal->result, shown, START_BY_UNIT_RULE);
    return;
  }
  json_bool(&call->facts, "droppedEmpty", false);
  call_return_grammar(call, removal->result);
  call_check_context_free(call, grammar_model(grammar), "the given grammar", false);
}

const Method method_remove_left_recursion = {
    METHOD("remove-left-recursion", "Removing left recursion", CHAPTER_GRAMMARS, run),
    .inputs = {"Grammar"},
    .options = {OPTION_KEEP_EMPTY},
    .offer = {OFFER_SIMPLIFY, 60, "Remove left recursion", SORT_GRAMMAR},
    .check = &check_remove_left_recursion,
    .make = &generator_remove_left_recursion};
