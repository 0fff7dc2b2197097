#include "algorithms/automata/subset.h"
#include "problems/random_fa.h"

static bool make(Draw *draw) {
  static const Shape shapes[] = {{3, 5, 0, {4, 5}}, {4, 8, 0, {6, 8}}, {5, 10, 0, {9, 12}}};
  Shape shape = shapes[draw->level];
  shape.moves += draw->coin;
  const Fa *fa = random_fa(draw, shape, 2);
  const Dfa *dfa = fa && !fa_is_deterministic(fa) ? determinize(draw->ctx, fa) : NULL;
  // In a table that mostly collapses, a wrong cell would seldom change the language.
  return dfa && within(dfa_state_count(dfa), shape.size) &&
         dfa_state_count(smallest_dfa(draw->ctx, fa)) >= dfa_state_count(dfa) - 1 - draw->level;
}

const Generator generator_subset = {
    GENERATOR(make, "ab 01", "subset construction",
              "Turn this NFA into a DFA by the subset construction."),
    .order = 10};
