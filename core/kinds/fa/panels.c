#include "kinds/fa/panels.h"

#include "trace/panels.h"

unsigned state_flags(const Fa *fa, int state) {
  return (state == fa->start ? STATE_START : 0) |
         (fa->accept.items[state] ? STATE_ACCEPT : STATE_REJECT);
}

const char *fa_kind_text(Context *ctx, const Fa *fa) {
  if (fa_has_epsilon(fa))
    return format(ctx, "%s-NFA", ctx->conventions.empty_word);
  return fa_is_deterministic(fa) && !fa->declared_nfa ? "DFA" : "NFA";
}

Item move_edge(Panel diagram, Move move) {
  return edge(diagram, move.from, move.to, symbol_order(move.symbol));
}

Item put_move(Panel diagram, Move move) {
  return put_edge(diagram, move.from, move.to, symbol_order(move.symbol),
                  symbol_text(diagram.trace->ctx, move.symbol));
}

void put_fa(Panel diagram, const Fa *fa, int offset) {
  Context *ctx = diagram.trace->ctx;
  for (int state = 0; state < fa_state_count(fa) && !failed(ctx); state++)
    put_node(diagram, offset + state, state_text(ctx, fa, state), state_flags(fa, state));
  for (int i = 0; i < fa->moves.count && !failed(ctx); i++) {
    Move move = fa->moves.items[i];
    put_move(diagram, (Move){offset + move.from, move.symbol, offset + move.to});
  }
}

Panel draw_fa(Trace *trace, Role role, const char *id, const char *title, const Fa *fa) {
  Panel diagram = diagram_panel(trace, role, id, title ? title : fa_kind_text(trace->ctx, fa));
  put_fa(diagram, fa, 0);
  return diagram;
}

void mark_states(Panel diagram, Ints states, Mark kind) {
  for (int i = 0; i < states.count && !failed(diagram.trace->ctx); i++)
    mark(node(diagram, states.items[i]), kind);
}

void mark_moves(Panel diagram, const Fa *fa, Ints from, int symbol, Mark kind) {
  for (int i = 0; i < from.count && !failed(diagram.trace->ctx); i++) {
    Moves moves = fa_moves_on(fa, from.items[i], symbol);
    for (int m = 0; m < moves.count; m++)
      mark(move_edge(diagram, moves.items[m]), kind);
  }
}

Choices *state_choices(Panel diagram, const Fa *fa) {
  Context *ctx = diagram.trace->ctx;
  Choices *choices = choices_new(diagram.trace);
  for (int state = 0; state < fa_state_count(fa) && !failed(ctx); state++) {
    Item tapped = node(diagram, state);
    choices_add(choices, state_text(ctx, fa, state), &tapped, 1);
  }
  return choices;
}
