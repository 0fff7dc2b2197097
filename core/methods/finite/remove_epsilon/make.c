#include "algorithms/automata/remove_epsilon.h"
#include "problems/random_fa.h"

static bool make(Draw *draw) {
  static const Shape shapes[] = {{3, 4, 1, {6, 9}}, {4, 4, 2, {9, 15}}, {5, 5, 3, {14, 22}}};
  Context *ctx = draw->ctx;
  const Fa *fa = random_fa(draw, shapes[draw->level], 2);
  if (!fa)
    return false;
  Closures closures = all_closures(ctx, fa);
  const Fa *result = failed(ctx) ? NULL : remove_epsilon(ctx, fa, closures);
  if (!result)
    return false;
  bool has_chain = false, gains_accepting = false;
  for (int state = 0; state < closures.count; state++) {
    has_chain |= closures.items[state].count > 1 + fa_moves_on(fa, state, EPSILON).count;
    gains_accepting |= result->accept.items[state] != fa->accept.items[state];
  }
  return (!draw->level || (has_chain && gains_accepting)) &&
         within(result->moves.count, shapes[draw->level].size) &&
         dfa_state_count(smallest_dfa(ctx, fa)) >= 3 + draw->level;
}

const Generator generator_remove_epsilon = {
    GENERATOR(make, "ab 01", "empty moves", "Remove the empty moves, keeping the same states."),
    .order = 20};
