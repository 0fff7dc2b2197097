#include "methods/call.h"
#include "methods/expressions/regex_to_dfa/steps.h"

static void run(Call *call) {
  const Regex *regex = call_regex(call, 0);
  const Part *root = regex ? regex_to_dfa(call->ctx, regex) : NULL;
  if (!root)
    return;
  call->result = fa_model(dfa_as_fa(call->ctx, root->dfa));
  if (!call->trace || failed(call->ctx))
    return;
  narrate_regex_to_dfa(call->trace, root);
  call_check_expression(call, regex, "the expression");
}

const Method method_regex_to_dfa = {
    METHOD("regex-to-dfa", "From an extended expression to a DFA", CHAPTER_EXPRESSIONS, run),
    .inputs = {"Expression"}, .offer = {OFFER_CONVERT, 30, "Build a DFA", SORT_REGEX},
    .next = {.order = 210, .on = SORT_EXTENDED}, .check = &check_regex_to_dfa};
