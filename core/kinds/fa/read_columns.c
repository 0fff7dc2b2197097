// The columns of a table that hold no moves: who accepts, who starts, and remarks.
#include "kinds/fa/draft.h"
#include "reading/asides.h"

static const char *const yes_words = "1 yes y true ✓ ✔ ✅ √ + F accept accepting final";
static const char *const no_words = "0 no n false ✗ ✘ × ❌ reject rejecting non-final non-accepting";

static Tokens cell_at(TokenLines cells, int index) {
  return index < cells.count ? cells.items[index] : (Tokens){0};
}

static bool cell_is(TokenLines cells, int index, const char *words) {
  return cell_at(cells, index).count == 1 && is_keyword(cells.items[index], 0, words);
}

static void drop_cell(TokenLines *cells, int index) {
  for (int i = index; i + 1 < cells->count; i++)
    cells->items[i] = cells->items[i + 1];
  cells->count -= index < cells->count;
}

static void drop_column(TableGrid *grid, int index) {
  drop_cell(&grid->headings, index);
  for (int i = 0; i < grid->rows.count; i++)
    drop_cell(&grid->rows.items[i].cells, index);
}

static bool says_yes(Tokens cell) {
  return cell.count == 1 && (is_keyword(cell, 0, yes_words) || kind_at(cell, 0) == TOKEN_STAR ||
                             kind_at(cell, 0) == TOKEN_ARROW);
}

static bool says_no(Tokens cell) {
  return !cell.count ||
         (cell.count == 1 && (is_keyword(cell, 0, no_words) || kind_at(cell, 0) == TOKEN_DASH));
}

// A symbol may be called `start` or `F`, and a state `1` or `y`.
static bool holds_states(Context *ctx, const TableGrid *grid, int index) {
  Names rows = {0};
  for (int i = 0; i < grid->rows.count && spend(ctx, 10); i++)
    names_add(ctx, &rows, grid->rows.items[i].name.items->text);
  for (int i = 0; i < grid->rows.count; i++) {
    Tokens cell = cell_at(grid->rows.items[i].cells, index);
    if (kind_at(cell, 0) == TOKEN_STAR || kind_at(cell, 0) == TOKEN_ARROW ||
        (kind_at(cell, 0) == TOKEN_NAME && names_find(&rows, cell.items->text) < 0))
      return false;
  }
  return true;
}

static bool has_stars(const TableGrid *grid) {
  for (int i = 0; i < grid->rows.count; i++)
    if (grid->rows.items[i].accept)
      return true;
  return false;
}

static int count_bits(const TableGrid *grid, int index) {
  int bits = 0;
  for (int i = 0; i < grid->rows.count; i++)
    bits += cell_is(grid->rows.items[i].cells, index, "0 1");
  return bits;
}

static bool says_who_accepts(Context *ctx, const TableGrid *grid, int index) {
  bool is_letter_f = same(grid->headings.items[index].items->text, "F");
  if (!cell_is(grid->headings, index, is_letter_f ? "F" : accept_headings))
    return false;
  if (index == grid->headings.count - 1 && !has_stars(grid) &&
      (!is_letter_f || count_bits(grid, index) == grid->rows.count))
    return true;
  return !holds_states(ctx, grid, index);
}

static void take_answers(Context *ctx, TableGrid *grid, int index, bool is_start) {
  bool is_starred = !is_start && has_stars(grid);
  for (int i = 0; i < grid->rows.count && spend(ctx, 10); i++) {
    TableRow *row = &grid->rows.items[i];
    Tokens cell = cell_at(row->cells, index);
    if (!says_yes(cell) && !says_no(cell))
      fail_at(ctx, place_of(cell), "Expected yes or no here, as this column says who %s.",
              is_start ? "starts" : "accepts");
    else if (is_starred && cell.count && says_yes(cell) != row->accept)
      fail_at(ctx, place_of(cell), "Row %s has %s star, but this cell says that it %s.",
              term_text(ctx, row->name), row->accept ? "a" : "no",
              row->accept ? "does not accept" : "accepts");
    *(is_start ? &row->start : &row->accept) |= says_yes(cell);
  }
  if (!is_start && count_bits(grid, index))
    note_at(ctx, (Place){0}, "Read the %s as 1 for accepting and 0 for not.",
            index + 1 == grid->headings.count ? "last column" : "column");
  drop_column(grid, index);
}

// A last column of 0 and 1 needs no heading.
static void take_bits(Context *ctx, TableGrid *grid) {
  int index = grid->headings.count;
  if (has_stars(grid) || count_bits(grid, index) * 2 <= grid->rows.count)
    return;
  for (int i = 0; i < grid->rows.count; i++) {
    TableRow *row = &grid->rows.items[i];
    if (!cell_is(row->cells, index, "0 1") || row->cells.count != index + 1) {
      fail_at(ctx, place_of(row->line),
              "Expected %s and then 0 or 1 in this row, as the last column says who accepts.",
              count_text(ctx, index, "cell"));
      return;
    }
    row->accept = is_keyword(row->cells.items[--row->cells.count], 0, "1");
  }
  note_at(ctx, (Place){0}, "Read the last column as 1 for accepting and 0 for not.");
}

// Under `Type` or `Remarks`, a cell that is nothing but words like “start, accepting” is a mark.
static void take_remarks(Context *ctx, TableGrid *grid, int index) {
  bool is_starred = has_stars(grid), has_marks = false;
  for (int i = 0; i < grid->rows.count && spend(ctx, 10); i++) {
    TableRow *row = &grid->rows.items[i];
    Tokens cell = cell_at(row->cells, index);
    bool starts = false, accepts = false;
    while (cell.count) {
      if (take_keyword(&cell, "start initial"))
        starts = true;
      else if (take_keyword(&cell, "accept accepting final"))
        accepts = true;
      else if (!take_keyword(&cell, "state and & /") && !take_kind(&cell, TOKEN_COMMA))
        break;
    }
    if (cell.count)
      keep_aside(ctx, place_of(cell_at(row->cells, index)), false);
    row->start |= starts && !cell.count;
    row->accept |= accepts && !cell.count && !is_starred;
    has_marks = has_marks || ((starts || accepts) && !cell.count);
  }
  Tokens heading = grid->headings.items[index];
  note_at(ctx, place_of(heading), "Read the column “%s” as %s, not as moves.", heading.items->text,
          has_marks ? "saying who starts or accepts" : "remarks");
  drop_column(grid, index);
}

static bool holds_remarks(Context *ctx, const TableGrid *grid, int index) {
  return cell_is(grid->headings, index, "ε-closure e-closure λ-closure") ||
         (cell_is(grid->headings, index,
                  "type status description meaning remark remarks comment comments note notes "
                  "explanation") &&
          !holds_states(ctx, grid, index));
}

void take_other_columns(Context *ctx, TableGrid *grid) {
  for (int i = grid->headings.count - 1; i >= 0 && grid->headings.count > 1 && !failed(ctx); i--) {
    if (!grid->headings.items[i].count)
      continue;
    if (says_who_accepts(ctx, grid, i))
      take_answers(ctx, grid, i, false);
    else if (cell_is(grid->headings, i, "start initial start? initial?") &&
             !holds_states(ctx, grid, i))
      take_answers(ctx, grid, i, true);
    else if (holds_remarks(ctx, grid, i))
      take_remarks(ctx, grid, i);
  }
  take_bits(ctx, grid);
}
