#include "algorithms/normal_forms/nullable.h"
#include "problems/grammar_problems.h"

// From the second level on, some variable is nullable only through others.
static bool make(Draw *draw) {
  static const Recipe recipes[] = {{3, {6, 7}, {8, 11}, "tV Vt tVt OtO tOO", "e e t", 0},
                                   {4, {8, 9}, {12, 16}, "tV Vt tVt OO OO OtO", "e e t", 0},
                                   {4, {8, 10}, {17, 22}, "tV Vt tVt OO OOO OtO OOtO", "e e t", 0}};
  const Recipe *recipe = &recipes[draw->level];
  const Grammar *grammar = random_useful_grammar(draw, recipe);
  const Nullable *removal = grammar ? remove_nullable(draw->ctx, grammar, ALL_AT_ONCE) : NULL;
  if (!removal || has_idle_rule(removal->result))
    return false;
  Growth nullable = removal->nullable;
  return (draw->level == 2 || !nullable.round_of[0]) &&
         (last_round(nullable) > 1) == (draw->level > 0) &&
         is_fair_problem(draw, recipe, removal->result);
}

const Generator generator_remove_nullable = {
    GENERATOR(make, "ab ab 01", "empty rules",
              "Remove the empty rules. Keep every word except the empty word."),
    .order = 80};
