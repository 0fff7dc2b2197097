#include "algorithms/expressions/as_fa.h"
#include "methods/call.h"
#include "methods/expressions/regex_to_nfa/compose/compose.h"
#include "methods/expressions/regex_to_nfa/parts/parts.h"
#include "methods/expressions/regex_to_nfa/split_edges/split_edges.h"
#include "methods/expressions/regex_to_nfa/thompson/thompson.h"

// Each builds from `regex`, which is `written` without its powers, and narrates if asked to.
typedef const Fa *Construction(Call *call, const Regex *written, const Regex *regex);

static const Fa *by_thompson(Call *call, const Regex *written, const Regex *regex) {
  Thompson *thompson = thompson_construction(call->ctx, regex, (Joints)call_choice(call, "joints"));
  if (thompson && call->trace)
    narrate_thompson(call->trace, thompson, written);
  return thompson ? thompson->nfa : NULL;
}

static const Fa *by_composing(Call *call, const Regex *written, const Regex *regex) {
  Composition *composition = compose_tables(call->ctx, regex, call->trace != NULL);
  if (composition && call->trace)
    narrate_composition(call->trace, composition, written);
  return composition ? composition->nfa : NULL;
}

static const Fa *by_splitting(Call *call, const Regex *written, const Regex *regex) {
  Splitting *splitting = split_edges(call->ctx, regex);
  if (splitting && call->trace)
    narrate_splitting(call->trace, splitting, written);
  return splitting ? splitting->nfa : NULL;
}

static int epsilon_move_count(const Fa *nfa) {
  int count = 0;
  for (int i = 0; i < nfa->moves.count; i++)
    count += nfa->moves.items[i].symbol == EPSILON;
  return count;
}

static void run(Call *call) {
  static Construction *const methods[] = {by_thompson, by_composing, by_splitting};
  const Regex *written = call_regex(call, 0);
  const Regex *regex = written ? regex_without_powers(call->ctx, written) : NULL;
  const Fa *nfa = regex ? methods[call_choice(call, "method")](call, written, regex) : NULL;
  if (!nfa)
    return;
  call->result = fa_model(nfa);
  json_int(&call->facts, "epsilonMoves", epsilon_move_count(nfa));
  if (call->trace)
    call_check_language(call, regex_as_fa(call->ctx, written), "the expression");
}

const Method method_regex_to_nfa = {
    METHOD("regex-to-nfa", "Expression to NFA", CHAPTER_EXPRESSIONS, run),
    .inputs = {"Expression"},
    .options = {{.name = "method",
                 .label = "Method",
                 .choices = {{"thompson", "Thompson's construction"},
                             {"compose", "composing tables"},
                             {"direct", "splitting edges"}}},
                {.name = "joints",
                 .label = "Thompson's joints",
                 .choices = {{"keep", "kept as empty moves"}, {"fuse", "fused into one state"}}}},
    .offer = {OFFER_CONVERT, 20, "Build an NFA", SORT_REGEX},
    .next = {.order = 200, .on = SORT_REGEX, .unless = SORT_EXTENDED},
    .check = &check_regex_to_nfa,
    .make = &generator_regex_to_nfa};
