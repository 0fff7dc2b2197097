#include "algorithms/normal_forms/useless.h"
#include "problems/grammar_problems.h"

// From the second level on, the first pass cuts a variable off, so the order of the passes matters.
static bool make(Draw *draw) {
  static const char bodies[] = "tV Vt OV tVt tOV tH", endings[] = "t t tt tO";
  static const Recipe recipes[] = {{4, {8, 9}, {3, 5}, bodies, endings, 1},
                                   {5, {10, 11}, {3, 7}, bodies, endings, 1},
                                   {6, {12, 14}, {5, 8}, bodies, endings, 2}};
  const Recipe *recipe = &recipes[draw->level];
  const Grammar *grammar = random_grammar(draw, recipe);
  const Useless *useless = grammar ? remove_useless(draw->ctx, grammar) : NULL;
  if (!useless)
    return false;
  Ints reached = reach_from_start(draw->ctx, grammar).members, kept = useless->reachable.members;
  Ints generating = useless->generating.members;
  bool cuts_off = false;
  for (int i = 0; i < reached.count; i++)
    cuts_off |= ints_has(generating, reached.items[i]) && !ints_has(kept, reached.items[i]);
  return generating.count == recipe->variables - 1 - draw->level / 2 &&
         kept.count >= 2 + draw->level / 2 && kept.count < generating.count &&
         reached.count >= recipe->variables - 1 && cuts_off == (draw->level > 0) &&
         last_round(useless->generating) >= 2 + draw->level / 2 &&
         within(useless->result->rules.count, recipe->result) &&
         has_fair_language(draw->ctx, useless->result);
}

const Generator generator_remove_useless = {
    GENERATOR(make, "ab", "useless symbols", "Remove the useless symbols."), .order = 70};
