#include "problems/grammar_problems.h"

#include "algorithms/normal_forms/left_corners.h"
#include "algorithms/normal_forms/useless.h"

const Grammar *random_useful_grammar(Draw *draw, const Recipe *recipe) {
  const Grammar *grammar = random_grammar(draw, recipe);
  const Useless *useless = grammar ? remove_useless(draw->ctx, grammar) : NULL;
  return useless && useless->reachable.members.count == recipe->variables ? grammar : NULL;
}

bool is_fair_problem(Draw *draw, const Recipe *recipe, const Grammar *result) {
  return result && within(result->rules.count, recipe->result) &&
         has_fair_language(draw->ctx, draw->model.grammar);
}

int last_round(Growth growth) {
  return growth.found.count ? growth.round_of[growth.found.items[growth.found.count - 1]] : 0;
}

bool has_idle_rule(const Grammar *grammar) {
  for (int i = 0; i < grammar->rules.count; i++)
    if (is_idle_rule(grammar->rules.items[i]))
      return true;
  return false;
}

static Recursion recursion_in(Context *ctx, const Grammar *grammar) {
  Grammar *rest = grammar_with_variables_of(ctx, grammar);
  for (int i = 0; i < grammar->rules.count; i++) {
    Production rule = grammar->rules.items[i];
    if (leading_variable(rule.body) != rule.head)
      grammar_add_rule(ctx, rest, rule.head, rule.body);
  }
  if (find_left_recursion(ctx, rest).recursive >= 0)
    return INDIRECT_RECURSION;
  return rest->rules.count < grammar->rules.count ? DIRECT_RECURSION : NO_RECURSION;
}

bool make_rewritable(Draw *draw, const Recipe *recipe, Recursion wanted, RewritingGoal goal) {
  Context *ctx = draw->ctx;
  const Grammar *grammar = random_useful_grammar(draw, recipe);
  if (!grammar || recursion_in(ctx, grammar) != wanted || failed(ctx))
    return false;
  const Rewriting *rewriting = rewrite_grammar(ctx, grammar, NAMES_KEPT, goal);
  const Grammar *result = rewriting ? rewriting_result(ctx, rewriting) : NULL;
  for (int i = 0; result && i < result->rules.count; i++)
    if (result->rules.items[i].body.count > 4 + draw->level / 2)
      return false;
  return result && result->rules.count >= grammar->rules.count + 2 &&
         is_fair_problem(draw, recipe, result);
}
