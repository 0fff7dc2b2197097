#include "algorithms/automata/remove_epsilon.h"

#include "kinds/fa/closure.h"

Closures all_closures(Context *ctx, const Fa *fa) {
  Closer closer = closer_new(ctx, fa);
  Closures closures = {0};
  int members = 0;
  for (int state = 0; state < fa_state_count(fa) && !failed(ctx); state++) {
    PUSH(ctx, &closures, closure_of(&closer, ints_of(ctx, state)));
    members += closures.items[state].count;
    if (members > LIMIT_STATES)
      fail_limit(ctx, "states in all the closures together", LIMIT_STATES);
  }
  return closures;
}

Fa *remove_epsilon(Context *ctx, const Fa *fa, Closures closures) {
  Closer closer = closer_new(ctx, fa);
  Fa *result = NEW(ctx, Fa);
  result->start = fa->start;
  result->declared_nfa = true;
  for (int state = 0; state < closures.count && !failed(ctx); state++) {
    Ints closure = closures.items[state];
    fa_add_state(ctx, result, fa_name(ctx, fa, state), fa_accepting(ctx, fa, closure).count > 0);
    for (int symbol = 0; symbol < symbol_count(ctx) && !failed(ctx); symbol++) {
      Ints targets = move_of(&closer, closure, symbol);
      close_in_place(&closer, &targets);
      for (int i = 0; i < targets.count; i++)
        fa_add_move(ctx, result, state, symbol, targets.items[i]);
    }
  }
  return fa_finish(ctx, result);
}
