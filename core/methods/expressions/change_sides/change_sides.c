#include "methods/expressions/change_sides/change_sides.h"

#include "algorithms/grammars/combine.h"
#include "algorithms/grammars/read_off.h"
#include "base/names.h"

static const char *new_start_name(Context *ctx, const Fa *fa) {
  Names taken = fa_names(ctx, fa);
  for (int symbol = 0; symbol < symbol_count(ctx); symbol++)
    names_add(ctx, &taken, names_get(ctx->alphabet, symbol));
  return name_fresh(ctx, &taken, "Z");
}

static Fa *turn_round(Context *ctx, const Fa *fa) {
  Fa *reversed = NEW(ctx, Fa);
  for (int state = 0; state < fa_state_count(fa); state++)
    fa_add_state(ctx, reversed, fa_name(ctx, fa, state), state == fa->start);
  for (int i = 0; i < fa->moves.count; i++) {
    Move move = fa->moves.items[i];
    fa_add_move(ctx, reversed, move.to, move.symbol, move.from);
  }
  Ints accepting = fa_all_accepting(ctx, fa);
  if (accepting.count == 1) {
    reversed->start = accepting.items[0];
  } else {
    reversed->start = fa_add_state(ctx, reversed, new_start_name(ctx, fa), false);
    for (int i = 0; i < accepting.count; i++)
      fa_add_move(ctx, reversed, reversed->start, EPSILON, accepting.items[i]);
  }
  reversed->names.items[fa->start] = reversed->names.items[reversed->start];
  reversed->names.items[reversed->start] = fa_name(ctx, fa, fa->start);
  return fa_finish(ctx, reversed);
}

SideChange *change_sides(Context *ctx, const Grammar *grammar, Sides from) {
  SideChange *change = NEW(ctx, SideChange);
  change->drawing = draw_linear(ctx, grammar, from == RIGHT_LINEAR ? DRAW_RIGHT : DRAW_MIRRORED);
  change->reversed = change->drawing ? turn_round(ctx, change->drawing->fa) : NULL;
  change->read_off = change->reversed ? read_off(ctx, change->reversed, END_BY_EMPTY_RULE) : NULL;
  if (!change->read_off)
    return NULL;
  change->result =
      from == RIGHT_LINEAR ? grammar_reversed(ctx, change->read_off) : change->read_off;
  return failed(ctx) ? NULL : change;
}
