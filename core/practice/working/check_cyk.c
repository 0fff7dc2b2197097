// A CYK table. Its rows may go by length or by where the part begins, from the top or the bottom;
// the layout with the fewest wrong cells is taken to be the one that was meant.
#include "base/names.h"
#include "grammar/cyk.h"
#include "grammar/derivation_panels.h"
#include "grammar/grammar_text.h"
#include "notation/grammar_scan.h"
#include "practice/working/working.h"

typedef struct {
  Place place;
  Ints variables; // sorted
  bool is_blank, is_set;
} CykCell;

typedef VEC(CykCell) CykRow;
typedef VEC(CykRow) CykRows;

static CykCell read_cell(Context *ctx, const Grammar *grammar, Glyphs glyphs, Place bar) {
  CykCell cell = {glyphs.count ? glyphs_place(glyphs) : bar, {0}, !glyphs.count, true};
  for (int from = 0, at = 0; at <= glyphs.count && spend(ctx, 4); at++) {
    int32_t code = code_at(glyphs, at);
    bool parts =
        !code || ((code == ',' || code == '{' || code == '}') && !glyphs.items[at].lowered);
    if (!parts && !glyphs.items[at].after_blank)
      continue;
    const char *name = glyphs_text(ctx, glyphs_part(glyphs, from, at - from));
    Ints named = {0};
    if (*name && !names_split(ctx, &grammar->variables, name, &named))
      cell.is_set = cell.is_set && (spells_empty_set(name) || same(name, "-"));
    for (int i = 0; i < named.count; i++)
      if (!ints_has(cell.variables, named.items[i])) {
        PUSH(ctx, &cell.variables, named.items[i]);
        ints_sort(cell.variables);
      }
    from = at + parts;
  }
  return cell;
}

// Empty for a line that is no row of the table, such as the word or a remark.
static CykRow read_row(Context *ctx, const Grammar *grammar, Glyphs line) {
  CykRow row = {0};
  bool barred = has_code(line, '|'), braced = false;
  int sets = 0, others = 0;
  for (int from = 0, at = 0; at <= line.count && spend(ctx, 1); at++) {
    int32_t code = code_at(line, at), before = code_at(line, at - 1);
    if (before == '{' || before == '}')
      braced = before == '{';
    bool gap = code && at && !braced && code != ',' &&
               (code == '{' || (line.items[at].after_blank && before != ','));
    if (code && !(barred ? code == '|' : gap))
      continue;
    Glyphs glyphs = glyphs_part(line, from, at - from);
    from = at + barred;
    if (!glyphs.count && (!at || !code))
      continue;
    CykCell cell = read_cell(ctx, grammar, glyphs, line.items[at - 1].place);
    int32_t first = code_at(glyphs, 0);
    bool is_label = !cell.is_set && !row.count && first != '{' &&
                    (!is_capital(first) || is_small(code_at(glyphs, 1)));
    sets += cell.is_set && !cell.is_blank;
    others += !cell.is_set && !is_label && first != '{' && !is_capital(first);
    if (!is_label)
      PUSH(ctx, &row, cell);
    sets += !cell.is_set && first == '{';
  }
  return sets > others || (barred && !others) ? row : (CykRow){0};
}

typedef struct {
  int faults, shortest; // the length of the shortest part whose cell is wrong
  Finding first;
} Marking;

static const char *cell_fault(Context *ctx, const CykTable *table, Word word, CykCell cell,
                              int from, int to) {
  const Grammar *grammar = table->grammar;
  if (!cell.is_set)
    return "A cell holds only variables of the grammar.";
  for (int variable = 0; variable < grammar_variable_count(grammar) && spend(ctx, 1); variable++)
    if (ints_has(cell.variables, variable) != cyk_derives(table, variable, from, to))
      return cyk_slip_text(ctx, table, word, variable, from, to);
  return NULL;
}

static Marking mark_rows(Context *ctx, const CykTable *table, Word word, CykRows rows, bool upwards,
                         bool by_start) {
  int length = word.symbols.count;
  Marking marking = {.shortest = length + 1};
  for (int r = 0; r < rows.count; r++) {
    CykRow row = rows.items[upwards ? rows.count - 1 - r : r];
    int wanted = length - r;
    for (; row.count > wanted && row.items[by_start ? 0 : row.count - 1].is_blank; row.count--)
      row.items += by_start; // padding
    if (row.count != wanted) {
      marking.faults += length;
      if (marking.shortest > r + 1) {
        marking.shortest = r + 1;
        marking.first = found_wrong(ctx, row.items->place,
                                    "This row has %s and needs %d, one for each part of length %d. "
                                    "Write ∅ in an empty cell.",
                                    count_text(ctx, row.count, "cell"), wanted, r + 1);
      }
      continue;
    }
    for (int c = 0; c < wanted; c++) {
      int from = by_start ? r : c, size = 1 + (by_start ? c : r);
      const char *fault = cell_fault(ctx, table, word, row.items[c], from, from + size);
      marking.faults += fault != NULL;
      if (fault && size < marking.shortest) {
        marking.shortest = size;
        marking.first = found_wrong(ctx, row.items[c].place, "This is the cell for %s. %s",
                                    stretch_text(ctx, word, from, from + size), fault);
      }
    }
  }
  return marking;
}

Finding check_cyk(Context *ctx, const Sheet *sheet) {
  const Grammar *grammar = sheet->problem.grammar;
  Word word = word_read(ctx, sheet->word);
  int length = word.symbols.count;
  if (!suits_cyk(grammar))
    fail(ctx, ERROR_KIND,
         "CYK needs a grammar in Chomsky normal form. Give the converted grammar as the problem.");
  if (!length)
    fail(ctx, ERROR_REQUEST, "Give the word that the table is for.");
  CykRows rows = {0};
  for (Cursor cursor = cursor_new(sheet->text); cursor_peek(&cursor) && !failed(ctx);) {
    CykRow row = read_row(ctx, grammar, scan_glyphs(ctx, &cursor));
    if (row.count)
      PUSH(ctx, &rows, row);
  }
  if (!rows.count)
    fail_at(ctx, (Place){1, 1, 1}, "Write a row for each length, with cells such as {A,B} and ∅.");
  const CykTable *table = failed(ctx) ? NULL : cyk_table(ctx, grammar, word.symbols);
  if (!table || !rows.count)
    return (Finding){0};
  if (rows.count > length)
    return found_wrong(ctx, rows.items[length].items->place,
                       "The word has %s, so the table has only as many rows.",
                       count_text(ctx, length, "symbol"));

  Marking best = mark_rows(ctx, table, word, rows, false, false);
  for (int layout = 1; layout < (rows.count == length ? 4 : 2); layout++) {
    Marking other = mark_rows(ctx, table, word, rows, layout & 1, layout & 2);
    best = other.faults < best.faults ? other : best;
  }
  if (best.faults)
    return best.first;
  if (rows.count < length)
    return found_unfinished(ctx, (Place){0},
                            "Every cell so far is right. The row for length %d comes next.",
                            rows.count + 1);
  bool accepted = cyk_derives(table, grammar->start, 0, length);
  return found_right(ctx,
                     "Every cell is right. %s is %sin the cell for the whole word, so the word is "
                     "%sin the language.",
                     variable_text(ctx, grammar, grammar->start), accepted ? "" : "not ",
                     accepted ? "" : "not ");
}
