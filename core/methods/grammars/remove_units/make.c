#include "algorithms/normal_forms/units.h"
#include "problems/grammar_problems.h"

// A chain of unit rules, then a longer or forked one, then a cycle.
static bool make(Draw *draw) {
  static const char bodies[] = "O O O tV Vt tVt OV", endings[] = "t t tt tV";
  static const Recipe recipes[] = {{3, {6, 7}, {7, 11}, bodies, endings, 0},
                                   {4, {9, 10}, {11, 16}, bodies, endings, 0},
                                   {4, {9, 11}, {14, 20}, bodies, endings, 0}};
  const Recipe *recipe = &recipes[draw->level];
  const Grammar *grammar = random_useful_grammar(draw, recipe);
  const Units *units = grammar ? remove_units(draw->ctx, grammar) : NULL;
  if (!units)
    return false;
  int pairs = 0, on_cycle = 0;
  for (int variable = 0; variable < recipe->variables; variable++) {
    pairs += units->reach[variable].found.count - 1;
    on_cycle += units->reach[variable].on_cycle;
  }
  return units->unit_rules.count >= 2 + draw->level && units->reach[0].found.count > 1 &&
         pairs > units->unit_rules.count + on_cycle && on_cycle < recipe->variables &&
         (on_cycle > 0) == (draw->level == 2) && is_fair_problem(draw, recipe, units->result);
}

const Generator generator_remove_units = {
    GENERATOR(make, "ab ab 01", "unit rules", "Remove the unit rules."), .order = 90};
