#include "kinds/fa/dfa.h"

#include "base/names.h"

Dfa *dfa_with_trap(Context *ctx, const Fa *fa) {
  int trap = fa_state_count(fa), symbols = symbol_count(ctx);
  int states = trap + !fa_is_complete(ctx, fa);
  if (!afford(ctx, (int64_t)states * symbols, sizeof(int)))
    return NULL;
  Dfa *dfa = NEW(ctx, Dfa);
  *dfa = (Dfa){.symbol_count = symbols, .start = fa->start};
  dfa->next = ints_range(ctx, states * symbols);
  for (int i = 0; i < dfa->next.count; i++)
    dfa->next.items[i] = trap;
  for (int i = 0; i < fa->moves.count; i++) {
    Move move = fa->moves.items[i];
    dfa->next.items[move.from * symbols + move.symbol] = move.to;
  }
  for (int state = 0; state < trap; state++) {
    PUSH(ctx, &dfa->accept, fa->accept.items[state]);
    PUSH(ctx, &dfa->names, fa->names.items[state]);
  }
  if (states > trap) {
    Names taken = fa_names(ctx, fa);
    PUSH(ctx, &dfa->accept, false);
    PUSH(ctx, &dfa->names, name_fresh(ctx, &taken, "trap"));
  }
  return spend(ctx, dfa->next.count) ? dfa : NULL;
}

Fa *dfa_as_fa(Context *ctx, const Dfa *dfa) {
  Fa *fa = NEW(ctx, Fa);
  fa->start = dfa->start;
  for (int state = 0; state < dfa_state_count(dfa) && !failed(ctx); state++) {
    fa_add_state(ctx, fa, dfa->names.count ? dfa->names.items[state] : NULL,
                 dfa->accept.items[state]);
    for (int symbol = 0; symbol < dfa->symbol_count; symbol++)
      fa_add_move(ctx, fa, state, symbol, dfa_next(dfa, state, symbol));
  }
  return fa_finish(ctx, fa);
}

Ints arrival_word(Context *ctx, Arrivals arrivals, int state) {
  int length = 0;
  for (int at = state; at > 0; at = arrivals.items[at].from)
    length++;
  Ints word = ints_range(ctx, length);
  for (int at = state; at > 0; at = arrivals.items[at].from)
    word.items[--length] = arrivals.items[at].symbol;
  return word;
}

int dfa_trap(const Dfa *minimal) {
  for (int state = 0; state < dfa_state_count(minimal); state++) {
    bool stuck = !minimal->accept.items[state];
    for (int symbol = 0; symbol < minimal->symbol_count && stuck; symbol++)
      stuck = dfa_next(minimal, state, symbol) == state;
    if (stuck)
      return state;
  }
  return -1;
}
