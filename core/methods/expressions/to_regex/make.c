#include "algorithms/automata/useful.h"
#include "problems/random_fa.h"

// The size counts moves that lead back: each closes a loop that elimination must carry along.
static bool make(Draw *draw) {
  static const Shape shapes[] = {{3, 4, 0, {1, 1}}, {3, 6, 0, {2, 2}}, {4, 7, 0, {2, 3}}};
  Shape shape = shapes[draw->level];
  shape.moves -= draw->level == 1 && draw->coin;
  const Fa *fa = random_fa(draw, shape, 1);
  if (!fa)
    return false;
  int backward = 0;
  for (int i = 0; i < fa->moves.count; i++)
    backward += fa->moves.items[i].to < fa->moves.items[i].from;
  Context *ctx = draw->ctx;
  return within(backward, shape.size) && (draw->level || fa_all_accepting(ctx, fa).count == 1) &&
         dfa_state_count(smallest_dfa(ctx, fa)) == shape.states + !fa_is_complete(ctx, fa) &&
         fa_reached_from(ctx, fa, ints_of(ctx, shape.states - 1))[roll(draw, shape.states - 1)];
}

const Generator generator_to_regex = {GENERATOR(make, "ab 01", "automaton to expression",
                                                "Find a regular expression for this automaton."),
                                      .title = "Automaton to expression", .order = 60};
