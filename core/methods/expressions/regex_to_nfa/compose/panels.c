#include "methods/expressions/regex_to_nfa/compose/panels.h"

#include "kinds/fa/panels.h"
#include "trace/panels.h"

// The number of a row and of its node. Each leaf of the tree takes two places, for a caption and a
// q0, just before its states.
static int start_place(PartTable table) {
  return table.first + 2 * table.leaf;
}

static int place(const Stack *stack, PartTable table, int state) {
  return state ? stack->places[state] : start_place(table);
}

Stack stack_new(Trace *trace, const Composition *composition) {
  Context *ctx = trace->ctx;
  int states = fa_state_count(composition->nfa);
  Stack stack = {.ctx = ctx,
                 .nfa = composition->nfa,
                 .places = NEW_ARRAY(ctx, int, states),
                 .rows = NEW_ARRAY(ctx, Moves, states + 2 * composition->leaves)};
  stack.table = state_table_panel(trace, ROLE_WORK, "table", "Tables");
  stack.diagram = redrawn_diagram_panel(trace, ROLE_RESULT, "nfa", "NFA");
  for (int symbol = 0; symbol < symbol_count(ctx); symbol++)
    put_column(stack.table, symbol, symbol_text(ctx, symbol));
  return stack;
}

bool table_accepts(PartTable table, int state) {
  return state ? ints_has(table.accepting, state) : table.start_accepts;
}

Item stack_row(const Stack *stack, PartTable table, int state) {
  return row(stack->table, place(stack, table, state));
}

Item stack_node(const Stack *stack, PartTable table, int state) {
  return node(stack->diagram, place(stack, table, state));
}

void stack_mark(const Stack *stack, PartTable table, int state, Mark kind) {
  mark(stack_row(stack, table, state), kind);
  mark(stack_node(stack, table, state), kind);
}

Ints row_targets(Context *ctx, Moves moves, int symbol) {
  Ints targets = {0};
  for (int i = 0; i < moves.count && spend(ctx, 1); i++)
    if (moves.items[i].symbol == symbol)
      PUSH(ctx, &targets, moves.items[i].to);
  ints_sort(targets);
  return targets;
}

void stack_put_caption(const Stack *stack, PartTable table) {
  put_row(stack->table, start_place(table) - 1, subtree_caption(stack->ctx, table.subtree), 0);
}

void stack_put_state(const Stack *stack, PartTable table, int state) {
  const char *label = state_text(stack->ctx, stack->nfa, state);
  unsigned flags =
      (state ? 0 : STATE_START) | (table_accepts(table, state) ? STATE_ACCEPT : STATE_REJECT);
  put_row(stack->table, place(stack, table, state), label, flags);
  put_node(stack->diagram, place(stack, table, state), label, flags);
}

static Item put_targets(const Stack *stack, int row_number, int symbol) {
  Context *ctx = stack->ctx;
  Ints targets = row_targets(ctx, stack->rows[row_number], symbol);
  return put_cell(stack->table, row_number, symbol, set_text(ctx, stack->nfa, targets));
}

static void add_state(const Stack *stack, PartTable table, int state) {
  stack_put_state(stack, table, state);
  stack_mark(stack, table, state, MARK_MADE);
  for (int symbol = 0; symbol < symbol_count(stack->ctx) && !failed(stack->ctx); symbol++)
    put_targets(stack, place(stack, table, state), symbol);
}

void stack_push(Stack *stack, PartTable table) {
  stack_put_caption(stack, table);
  add_state(stack, table, 0);
  for (int state = table.first; state <= table.last && !failed(stack->ctx); state++) {
    stack->places[state] = start_place(table) + 1 + state - table.first;
    add_state(stack, table, state);
  }
}

static Move as_drawn(const Stack *stack, PartTable table, Move move) {
  return (Move){place(stack, table, move.from), move.symbol, place(stack, table, move.to)};
}

int stack_add_moves(Stack *stack, PartTable table, Moves moves) {
  Context *ctx = stack->ctx;
  int added = 0;
  for (int i = 0; i < moves.count && !failed(ctx); i++) {
    Move move = moves.items[i], drawn = as_drawn(stack, table, move);
    if (ints_has(row_targets(ctx, stack->rows[drawn.from], move.symbol), move.to))
      continue;
    PUSH(ctx, &stack->rows[drawn.from], move);
    mark(put_targets(stack, drawn.from, move.symbol), MARK_MADE);
    mark(put_move(stack->diagram, drawn), MARK_MADE);
    added++;
  }
  return added;
}

void stack_remove_start(const Stack *stack, PartTable table) {
  int start = start_place(table);
  for (int i = 0; i < table.start_row.count && !failed(stack->ctx); i++)
    item_remove(move_edge(stack->diagram, as_drawn(stack, table, table.start_row.items[i])));
  for (int symbol = 0; symbol < symbol_count(stack->ctx) && !failed(stack->ctx); symbol++)
    item_remove(cell(stack->table, start, symbol));
  item_remove(node(stack->diagram, start));
  item_remove(row(stack->table, start));
  item_remove(row(stack->table, start - 1));
}
