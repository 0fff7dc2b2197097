#include "algorithms/normal_forms/cleanup.h"
#include "problems/grammar_problems.h"

// A clean grammar, then one with a unit rule, then one with an empty rule too. The result that is
// measured is the cleaned grammar.
static bool make(Draw *draw) {
  static const Recipe recipes[] = {{2, {4, 5}, {4, 5}, "tV Vt tVt tVV VtV ttV", "t t tt", 0},
                                   {3, {6, 7}, {6, 8}, "O O tV tVt tVV VtV tVtV", "t t tt", 0},
                                   {3, {6, 7}, {9, 12}, "O tV OO tVt tVV VtV", "e t", 0}};
  const Recipe *recipe = &recipes[draw->level];
  const Grammar *grammar = random_useful_grammar(draw, recipe);
  const Cleanup *cleanup = grammar ? clean_up(draw->ctx, grammar) : NULL;
  if (!cleanup)
    return false;
  int cuts = 0;
  for (int i = 0; i < cleanup->result->rules.count; i++) {
    int length = rule_body(cleanup->result, i).count;
    cuts += length > 2 ? length - 2 : 0;
  }
  Growth nullable = cleanup->nullable->nullable;
  return cuts >= 2 && cuts <= 3 + draw->level && !nullable.round_of[0] &&
         (nullable.members.count > 0) == (draw->level == 2) &&
         (cleanup->units->unit_rules.count > 0) == (draw->level > 0) &&
         !has_idle_rule(cleanup->nullable->result) &&
         is_fair_problem(draw, recipe, cleanup->result);
}

const Generator generator_cnf = {GENERATOR(make, "ab ab 01", "Chomsky normal form",
                                           "Put this grammar into Chomsky normal form."),
                                 .order = 100};
