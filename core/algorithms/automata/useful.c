#include "algorithms/automata/useful.h"

bool *fa_reached_from(Context *ctx, const Fa *fa, Ints sources) {
  bool *reached = NEW_ARRAY(ctx, bool, fa_state_count(fa));
  Ints queue = ints_copy(ctx, sources);
  for (int i = 0; i < sources.count; i++)
    reached[sources.items[i]] = true;
  for (int i = 0; i < queue.count; i++) {
    Moves moves = fa_moves(fa, queue.items[i]);
    if (!spend(ctx, moves.count + 1))
      break;
    for (int m = 0; m < moves.count; m++)
      if (!reached[moves.items[m].to]) {
        reached[moves.items[m].to] = true;
        PUSH(ctx, &queue, moves.items[m].to);
      }
  }
  return reached;
}

Fa *fa_moves_turned(Context *ctx, const Fa *fa) {
  Fa *turned = fa_with_states_of(ctx, fa);
  for (int i = 0; i < fa->moves.count; i++) {
    Move move = fa->moves.items[i];
    fa_add_move(ctx, turned, move.to, move.symbol, move.from);
  }
  return fa_finish(ctx, turned);
}

bool *fa_can_accept(Context *ctx, const Fa *fa) {
  const Fa *turned = fa_moves_turned(ctx, fa);
  return turned ? fa_reached_from(ctx, turned, fa_all_accepting(ctx, fa))
                : NEW_ARRAY(ctx, bool, fa_state_count(fa));
}

Fa *fa_useful_part(Context *ctx, const Fa *fa) {
  const bool *reached = fa_reached_from(ctx, fa, ints_of(ctx, fa->start));
  const bool *can_accept = fa_can_accept(ctx, fa);
  Fa *part = fa_with_states_of(ctx, fa);
  for (int state = 0; state < fa_state_count(fa); state++)
    part->accept.items[state] = fa->accept.items[state] && reached[state];
  for (int i = 0; i < fa->moves.count; i++) {
    Move move = fa->moves.items[i];
    if (reached[move.from] && can_accept[move.to])
      fa_add_move(ctx, part, move.from, move.symbol, move.to);
  }
  return fa_finish(ctx, part);
}
