#include "kinds/pda/panels.h"

#include "trace/panels.h"

static unsigned flags_of(const Pda *pda, int state) {
  return (state == pda->start ? STATE_START : 0) |
         (pda_is_accepting(pda, state) ? STATE_ACCEPT : STATE_REJECT);
}

Item put_pda_state(Panel diagram, const Pda *pda, int state) {
  return put_node(diagram, state, pda_state_text(diagram.trace->ctx, pda, state),
                  flags_of(pda, state));
}

Item pda_edge(Panel diagram, const Pda *pda, int move) {
  return edge(diagram, pda->moves.items[move].from, pda->moves.items[move].to, move);
}

Item put_pda_edge(Panel diagram, const Pda *pda, int move) {
  return put_edge(diagram, pda->moves.items[move].from, pda->moves.items[move].to, move,
                  pda_label_text(diagram.trace->ctx, pda, move));
}

Panel put_pda(Panel diagram, const Pda *pda) {
  Context *ctx = diagram.trace->ctx;
  for (int state = 0; state < pda_state_count(pda) && !failed(ctx); state++)
    put_pda_state(diagram, pda, state);
  for (int move = 0; move < pda->moves.count && !failed(ctx); move++)
    put_pda_edge(diagram, pda, move);
  return diagram;
}

Panel draw_pda(Trace *trace, Role role, const char *id, const char *title, const Pda *pda) {
  if (!title)
    title = format(trace->ctx, "PDA, by %s", pda_acceptance_text(pda));
  return put_pda(diagram_panel(trace, role, id, title), pda);
}

struct PdaTable {
  Context *ctx;
  const Pda *pda;
  Panel panel;
  int *row_of;  // for each move
  Ints columns; // their numbers
  Ints rows;    // those that have moves
  Interner cells;
  VEC(Strings) shown; // in each of `cells`
};

static void put_columns(PdaTable *table) {
  Context *ctx = table->ctx;
  bool has_epsilon = false;
  for (int move = 0; move < table->pda->moves.count; move++)
    has_epsilon = has_epsilon || table->pda->moves.items[move].symbol == EPSILON;
  for (int symbol = has_epsilon ? EPSILON : 0; symbol < symbol_count(ctx); symbol++) {
    put_column(table->panel, symbol_order(symbol), symbol_text(ctx, symbol));
    PUSH(ctx, &table->columns, symbol_order(symbol));
  }
}

// Returns how many rows the state takes. The start arrow goes on the first of them.
static int put_rows(PdaTable *table, int state, int first_row) {
  Context *ctx = table->ctx;
  const Pda *pda = table->pda;
  const char *name = pda_state_text(ctx, pda, state);
  unsigned flags = flags_of(pda, state);
  Ints moves = pda->moves_of.items[state];
  if (!moves.count) {
    put_row(table->panel, first_row, name, flags);
    return 1;
  }
  Interner pops = {0};
  for (int i = 0; i < moves.count && spend(ctx, 10); i++) {
    Ints pop = pda->moves.items[moves.items[i]].pop;
    int next = first_row + pops.keys.count, number = first_row + intern_ints(ctx, &pops, pop);
    table->row_of[moves.items[i]] = number;
    if (number < next)
      continue;
    PUSH(ctx, &table->rows, number);
    put_row(table->panel, number, format(ctx, "%s, %s", name, stack_text(ctx, pda, pop)), flags);
    flags &= ~(unsigned)STATE_START;
  }
  return pops.keys.count;
}

PdaTable *draw_blank_pda_table(Trace *trace, Role role, const char *id, const char *title,
                               const Pda *pda) {
  Context *ctx = trace->ctx;
  PdaTable *table = NEW(ctx, PdaTable);
  *table = (PdaTable){.ctx = ctx,
                      .pda = pda,
                      .panel = state_table_panel(trace, role, id, title ? title : "Table"),
                      .row_of = NEW_ARRAY(ctx, int, pda->moves.count)};
  put_columns(table);
  for (int state = 0, rows = 0; state < pda_state_count(pda) && !failed(ctx); state++)
    rows += put_rows(table, state, rows);
  return table;
}

Item pda_cell(const PdaTable *table, int move) {
  return cell(table->panel, table->row_of[move],
              symbol_order(table->pda->moves.items[move].symbol));
}

static Strings *shown_in(PdaTable *table, int row_number, int column_number) {
  int number =
      intern_ints(table->ctx, &table->cells, (Ints){(int[]){row_number, column_number}, 2, 2});
  if (number == table->shown.count)
    PUSH(table->ctx, &table->shown, (Strings){0});
  return &table->shown.items[number];
}

static Strings *add_to_cell(PdaTable *table, int move) {
  Strings *shown =
      shown_in(table, table->row_of[move], symbol_order(table->pda->moves.items[move].symbol));
  PUSH(table->ctx, shown, pda_result_text(table->ctx, table->pda, move));
  return shown;
}

Item put_pda_cell(PdaTable *table, int move) {
  return put_cell(table->panel, table->row_of[move],
                  symbol_order(table->pda->moves.items[move].symbol),
                  join(table->ctx, *add_to_cell(table, move), ", "));
}

PdaTable *draw_pda_table(Trace *trace, Role role, const char *id, const char *title,
                         const Pda *pda) {
  Context *ctx = trace->ctx;
  PdaTable *table = draw_blank_pda_table(trace, role, id, title, pda);
  for (int move = 0; move < pda->moves.count && !failed(ctx); move++)
    add_to_cell(table, move);
  for (int r = 0; r < table->rows.count && !failed(ctx); r++)
    for (int c = 0; c < table->columns.count; c++) {
      int row_number = table->rows.items[r], column_number = table->columns.items[c];
      Strings shown = *shown_in(table, row_number, column_number);
      put_cell(table->panel, row_number, column_number, shown.count ? join(ctx, shown, ", ") : "∅");
    }
  return table;
}
