// Automata to determinise, to rid of ε-moves, or to turn into an expression.
#include "algorithms/automata/remove_epsilon.h"
#include "algorithms/automata/subset.h"
#include "algorithms/automata/useful.h"
#include "problems/draw.h"
#include "words/words.h"

typedef struct {
  uint8_t states, moves, epsilon_moves;
  uint8_t size[2]; // the range allowed for whatever measures the method's work
} Shape;

// A spine of moves leads from left to right, so the diagram is easy to read and every state is
// reached. NULL unless all moves differ, no cell is too full, and every state and symbol matters.
static const Fa *draw_fa(Draw *draw, Shape shape, int fullest_cell) {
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
  draw->model = (Model){.kind = MODEL_FA, .fa = fa};
  return fa;
}

bool make_subset(Draw *draw) {
  static const Shape shapes[] = {{3, 5, 0, {4, 5}}, {4, 8, 0, {6, 8}}, {5, 10, 0, {9, 12}}};
  Shape shape = shapes[draw->level];
  shape.moves += draw->coin;
  const Fa *fa = draw_fa(draw, shape, 2);
  const Dfa *dfa = fa && !fa_is_deterministic(fa) ? determinize(draw->ctx, fa) : NULL;
  // In a table that mostly collapses, a wrong cell would seldom change the language.
  return dfa && within(dfa_state_count(dfa), shape.size) &&
         dfa_state_count(smallest_dfa(draw->ctx, fa)) >= dfa_state_count(dfa) - 1 - draw->level;
}

bool make_remove_epsilon(Draw *draw) {
  static const Shape shapes[] = {{3, 4, 1, {6, 9}}, {4, 4, 2, {9, 15}}, {5, 5, 3, {14, 22}}};
  Context *ctx = draw->ctx;
  const Fa *fa = draw_fa(draw, shapes[draw->level], 2);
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

// The size counts moves that lead back: each closes a loop that elimination must carry along.
bool make_to_regex(Draw *draw) {
  static const Shape shapes[] = {{3, 4, 0, {1, 1}}, {3, 6, 0, {2, 2}}, {4, 7, 0, {2, 3}}};
  Shape shape = shapes[draw->level];
  shape.moves -= draw->level == 1 && draw->coin;
  const Fa *fa = draw_fa(draw, shape, 1);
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
