#include "problems/random_fa.h"

#include "algorithms/automata/useful.h"

const Fa *random_fa(Draw *draw, Shape shape, int fullest_cell) {
  Context *ctx = draw->ctx;
  int states = shape.states, total = shape.moves + shape.epsilon_moves;
  int also_accepting = roll(draw, 2 * states), epsilon_left = shape.epsilon_moves, read = 0;
  Fa *fa = NEW(ctx, Fa);
  for (int state = 0; state < states; state++)
    fa_add_state(ctx, fa, NULL, state == states - 1 || state == also_accepting);
  for (int i = 0; i < total; i++) {
    bool on_spine = i < states - 1, is_empty = roll(draw, total - i) < epsilon_left;
    int from = on_spine ? i - (i && !roll(draw, 4)) : roll(draw, states);
    int to = on_spine ? i + 1 : !is_empty && !roll(draw, 4) ? from : roll(draw, states);
    int symbol = is_empty ? EPSILON : roll(draw, 2);
    if (is_empty && from == to)
      return NULL;
    epsilon_left -= is_empty;
    read |= is_empty ? 0 : 1 << symbol;
    fa_add_move(ctx, fa, from, symbol, to);
  }
  if (!fa_finish(ctx, fa) || fa->moves.count < total || read != 3)
    return NULL;
  const bool *can_accept = fa_can_accept(ctx, fa);
  for (int i = 0; i < total; i++) {
    Move move = fa->moves.items[i];
    if (failed(ctx) || !can_accept[move.to] ||
        fa_moves_on(fa, move.from, move.symbol).count > fullest_cell)
      return NULL;
  }
  draw->model = fa_model(fa);
  return fa;
}
