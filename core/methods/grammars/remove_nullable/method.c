#include "methods/grammars/cleaning/empty_word.h"
#include "methods/grammars/remove_nullable/steps.h"

static void run(Call *call) {
  NullableMethod method = (NullableMethod)call_choice(call, "method");
  const Grammar *given = call_grammar(call, 0);
  const Nullable *removal = given ? remove_nullable(call->ctx, given, method) : NULL;
  if (!removal)
    return;
  json_names(&call->facts, "nullable", &given->variables, removal->nullable.members);
  Panel shown = {0};
  if (call->trace)
    shown =
        (method == ALL_AT_ONCE ? narrate_all_at_once : narrate_one_per_round)(call->trace, removal);
  call_return_converted(call, given, removal->result, shown, START_BY_UNIT_RULE);
}

const Method method_remove_nullable = {
    METHOD("remove-nullable", "Removing empty rules", CHAPTER_GRAMMARS, run),
    .inputs = {"Grammar"},
    .options = {{.name = "method",
                 .label = "Strike out",
                 .choices = {{"subsets", "all nullable variables at once"},
                             {"rounds", "one variable per round"}}},
                OPTION_KEEP_EMPTY},
    .offer = {OFFER_SIMPLIFY, 30, "Remove ε-rules", SORT_GRAMMAR},
    .check = &check_remove_nullable,
    .make = &generator_remove_nullable};
