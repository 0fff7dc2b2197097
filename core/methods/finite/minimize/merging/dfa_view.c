#include "methods/finite/minimize/merging/dfa_view.h"

#include "kinds/fa/panels.h"
#include "trace/panels.h"

enum { MOST_STATES_DRAWN = 16 };

DfaView view_new(Trace *trace, Role role, const char *id, const char *title, const Fa *fa) {
  Context *ctx = trace->ctx;
  DfaView view = {.trace = trace,
                  .fa = fa,
                  .table = state_table_panel(trace, role, format(ctx, "%s-table", id), title),
                  .drawn = fa_state_count(fa) <= MOST_STATES_DRAWN,
                  .numbers = ints_range(ctx, fa_state_count(fa))};
  if (view.drawn)
    view.diagram = diagram_panel(trace, role, id, "Diagram");
  for (int symbol = 0; symbol < symbol_count(ctx); symbol++)
    put_column(view.table, symbol, symbol_text(ctx, symbol));
  return view;
}

static Move as_drawn(const DfaView *view, Move move) {
  return (Move){view->numbers.items[move.from], move.symbol, view->numbers.items[move.to]};
}

void view_put_state(const DfaView *view, int state, unsigned flags) {
  const char *label = state_text(view->trace->ctx, view->fa, state);
  put_row(view->table, view->numbers.items[state], label, flags);
  if (view->drawn)
    put_node(view->diagram, view->numbers.items[state], label, flags);
}

void view_put_move(const DfaView *view, Move move) {
  put_cell(view->table, view->numbers.items[move.from], move.symbol,
           state_text(view->trace->ctx, view->fa, move.to));
  if (view->drawn)
    put_move(view->diagram, as_drawn(view, move));
}

void view_put_states(const DfaView *view, unsigned shown_flags) {
  for (int state = 0; state < fa_state_count(view->fa) && !failed(view->trace->ctx); state++)
    view_put_state(view, state, state_flags(view->fa, state) & shown_flags);
}

void view_put_all(const DfaView *view) {
  view_put_states(view, STATE_START | STATE_ACCEPT | STATE_REJECT);
  for (int i = 0; i < view->fa->moves.count && !failed(view->trace->ctx); i++)
    view_put_move(view, view->fa->moves.items[i]);
}

static void mark_or_remove(Item item, Mark kind) {
  if (kind == MARK_REMOVED)
    item_remove(item);
  else
    mark(item, kind);
}

void view_mark_state(const DfaView *view, int state, Mark kind) {
  mark_or_remove(row(view->table, view->numbers.items[state]), kind);
  if (view->drawn)
    mark_or_remove(node(view->diagram, view->numbers.items[state]), kind);
}

void view_mark_move(const DfaView *view, Move move, Mark kind) {
  mark_or_remove(cell(view->table, view->numbers.items[move.from], move.symbol), kind);
  if (view->drawn)
    mark_or_remove(move_edge(view->diagram, as_drawn(view, move)), kind);
}

void view_offer(const DfaView *view, Choices *choices, int state, Item also) {
  Item items[3] = {row(view->table, view->numbers.items[state])};
  int count = 1;
  if (view->drawn)
    items[count++] = node(view->diagram, view->numbers.items[state]);
  if (also.id)
    items[count++] = also;
  choices_add(choices, state_text(view->trace->ctx, view->fa, state), items, count);
}

Choices *view_choices(const DfaView *view) {
  Choices *choices = choices_new(view->trace);
  for (int state = 0; state < fa_state_count(view->fa) && !failed(view->trace->ctx); state++)
    view_offer(view, choices, state, (Item){0});
  return choices;
}

Move view_move(const DfaView *view, int state, int symbol) {
  return fa_moves(view->fa, state).items[symbol];
}
