// Gives the cells of a transition table their meaning.
#include "kinds/fa/draft.h"
#include "reading/alphabet.h"
#include "reading/lookalikes.h"
#include "reading/rule_list.h"
#include "reading/table.h"

#include <ctype.h>
#include <string.h>

static bool cell_is(TokenLines cells, int index, const char *words) {
  return index < cells.count && cells.items[index].count == 1 &&
         is_keyword(cells.items[index], 0, words);
}

// F may be a symbol, so it heads the accepting column only if it has 0 or 1 under it throughout.
static bool has_accept_heading(const TableGrid *grid) {
  int last = grid->headings.count - 1;
  if (last < 1)
    return false;
  if (!cell_is(grid->headings, last, "F") || !same(grid->headings.items[last].items->text, "F"))
    return is_keyword(grid->headings.items[last], 0, accept_headings);
  for (int i = 0; i < grid->rows.count; i++)
    if (grid->rows.items[i].cells.count != last + 1 ||
        !cell_is(grid->rows.items[i].cells, last, "0 1"))
      return false;
  return true;
}

// A last column of 0 and 1 has either no heading or one that says "accepting".
static void take_accept_column(Context *ctx, TableGrid *grid) {
  TokenLines *headings = &grid->headings;
  bool headed = has_accept_heading(grid);
  const char *bit = headed ? "0 1 no yes" : "0 1";
  int index = headings->count - headed, marked = 0, bits = 0;
  for (int i = 0; i < grid->rows.count; i++) {
    marked += grid->rows.items[i].accept;
    bits += cell_is(grid->rows.items[i].cells, index, bit);
  }
  if (marked || (!headed && bits * 2 <= grid->rows.count))
    return;
  headings->count = index;
  for (int i = 0; i < grid->rows.count; i++) {
    TableRow *row = &grid->rows.items[i];
    if (!cell_is(row->cells, index, bit) || row->cells.count != index + 1) {
      fail_at(ctx, place_of(row->line),
              "Expected %s and then 0 or 1 in this row, as the last column says who accepts.",
              count_text(ctx, index, "cell"));
      return;
    }
    row->accept = is_keyword(row->cells.items[--row->cells.count], 0, "1 yes");
  }
  note_at(ctx, (Place){0}, "Read the last column as 1 for accepting and 0 for not.");
}

static const char *heading_advice(const TableGrid *grid, Tokens heading) {
  if (has_kind(heading, TOKEN_COMMA))
    return "Give each symbol a column of its own.";
  for (int i = 0; i < grid->rows.count; i++)
    if (grid->rows.items[i].start)
      return "Put a sign such as \"*\" in quotes.";
  return "If this is an expression, put it on one line.";
}

static bool read_symbols(Context *ctx, const TableGrid *grid, Ints *symbols) {
  Names seen = {0};
  warn_of_lookalike_headings(ctx, grid->headings);
  for (int i = 0; i < grid->headings.count && !failed(ctx); i++) {
    Tokens heading = grid->headings.items[i];
    if (!heading.count)
      return fail_at(ctx, place_of(grid->headings.items[grid->headings.count - 1]),
                     "A column before this one has no symbol.");
    TokenKind kind = kind_at(heading, 0);
    if (heading.count > 1 || (kind != TOKEN_NAME && kind != TOKEN_EMPTY_WORD))
      return fail_at(ctx, place_of(heading), "Expected one symbol over this column. %s",
                     heading_advice(grid, heading));
    const Token *token = heading.items;
    if (!names_add_new(ctx, &seen, kind == TOKEN_NAME ? token->text : ""))
      return fail_at(ctx, token->place, "There is already a column for “%s”.", token->text);
    PUSH(ctx, symbols, kind == TOKEN_NAME ? alphabet_add(ctx, token->text, token->place) : EPSILON);
  }
  return !failed(ctx);
}

static bool add_row(Context *ctx, const TableRow *row, Ints symbols, FaDraft *draft) {
  const char *name = term_text(ctx, row->name);
  if (roster_find(ctx, &draft->states, row->name) >= 0)
    return fail_at(ctx, place_of(row->name), "There is already a row for “%s”.", name);
  int state = roster_add(ctx, &draft->states, name);
  PUSH(ctx, &draft->row_names, row->name);
  if (row->start && draft->start >= 0)
    return fail_second_start(ctx, place_of(row->name),
                             names_get(&draft->states.names, draft->start));
  if (row->start)
    draft->start = state;
  if (row->accept)
    PUSH(ctx, &draft->accepting, state);
  for (int i = 0; i < row->cells.count; i++) {
    Tokens cell = row->cells.items[i];
    if (!cell.count)
      continue;
    if (kind_at(cell, 0) == TOKEN_STAR)
      return fail_mark_in_cell(ctx, cell);
    if (i >= symbols.count)
      return fail_at(ctx, place_of(cell),
                     "This cell has no symbol over it: the table has %s. Write several states in "
                     "one cell as {p,q}.",
                     count_text(ctx, symbols.count, "column"));
    PUSH(ctx, &draft->moves, (DraftMove){state, symbols.items[i], cell});
  }
  return spend(ctx, row->cells.count);
}

// In a table without stars, a row called (q1) or +q1 is probably q1 with another book's mark.
static bool has_foreign_mark(Context *ctx, const TableGrid *grid) {
  bool found = false;
  for (int i = 0; i < grid->rows.count; i++) {
    const TableRow *row = &grid->rows.items[i];
    const char *name = term_text(ctx, row->name);
    if (row->accept)
      return false;
    found = found || (!isalnum((unsigned char)*name) && !strchr("{[", *name) && !strchr(name, ','));
  }
  return found;
}

bool draft_from_table(Context *ctx, TokenLines lines, FaDraft *draft) {
  TableGrid grid;
  Ints symbols = {0};
  if (!read_grid(ctx, lines, &grid))
    return false;
  take_accept_column(ctx, &grid);
  if (!read_symbols(ctx, &grid, &symbols))
    return false;
  draft->states.unknown =
      has_foreign_mark(ctx, &grid)
          ? "has no row in the table. The only marks are -> for the start and * for accepting."
          : "has no row in the table.";
  for (int i = 0; i < grid.rows.count; i++)
    if (!add_row(ctx, &grid.rows.items[i], symbols, draft))
      return false;
  return draft->start >= 0 || ctx->sketching ||
         fail_at(ctx, place_of(grid.rows.items[0].name),
                 "No row is the start. Put -> before the start state.");
}
