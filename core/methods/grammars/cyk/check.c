// A CYK table. Its rows may go by length or by where the part begins or ends, from the top or the
// bottom; the layout with the fewest wrong cells is taken to be the one that was meant.
#include "kinds/grammar/forms.h"
#include "kinds/grammar/text.h"
#include "methods/grammars/cyk/cyk.h"
#include "methods/grammars/cyk/written.h"
#include "methods/grammars/derive/panels.h"
#include "reading/given_word.h"
#include "sheets/conclusions/conclusions.h"

enum { MOST_LABELS = 3, UNFIT = 1 << 24 };

typedef struct {
  Context *ctx;
  const CykTable *table;
  Word word;
} Key;

typedef struct {
  int faults, shortest; // the length of the shortest part whose cell is wrong
  int cells;            // that were marked
  Place place;          // of that cell
  int from, variable;   // where its part begins, and what is wrongly in it or out of it; or -1
  const char *misfit;   // instead, what is wrong with its row or its name
} Marking;

static void mark_cell(const Key *key, CykCell cell, int from, int size, Marking *marking) {
  int count = grammar_variable_count(key->table->grammar), variable = 0;
  while (variable < count && spend(key->ctx, 1) &&
         ints_has(cell.variables, variable) == cyk_derives(key->table, variable, from, from + size))
    variable++;
  if (variable == count && cell.kind < CELL_FALSE)
    return;
  marking->faults++;
  if (size < marking->shortest)
    *marking = (Marking){marking->faults,
                         size,
                         marking->cells,
                         cell.place,
                         from,
                         cell.kind < CELL_FALSE ? variable : -1,
                         NULL};
}

static void mark_misfit(const Key *key, Place place, int size, const char *why, Marking *marking) {
  marking->faults += key->word.symbols.count;
  if (size < marking->shortest)
    *marking = (Marking){marking->faults, size, marking->cells, place, .misfit = why};
}

// A row has the parts of one length, unless they share their first symbol or their last.
typedef enum { BY_LENGTH, BY_START, BY_END } Sorting;

typedef struct {
  Sorting sorting;
  bool upwards, flush_right;
  int labels; // cells at the front of every row that are labels, though they look empty
} Layout;

// Whether a cell beside the triangle is no part of it. A square table is filled up with empty sets.
static bool is_spare(CykCell cell, bool is_square) {
  return cell.kind == CELL_BLANK || cell.kind == CELL_LABEL ||
         (is_square && cell.kind != CELL_FALSE && !cell.variables.count);
}

// The row without its labels and its padding; no cells if it has not so many labels.
static CykRow cells_of(CykRow row, Layout layout, int wanted, int length) {
  int from = 0, to = row.count;
  for (; from < layout.labels; from++)
    if (from + 1 >= to || row.items[from].kind == CELL_SET)
      return (CykRow){0};
  while (to - from > 1 && row.items[to - 1].kind == CELL_LABEL)
    to--;
  while (to - from > 1 && row.items[from].kind == CELL_LABEL)
    from++;
  bool is_square = to - from == length;
  while (to - from > wanted && is_spare(row.items[layout.flush_right ? from : to - 1], is_square)) {
    from += layout.flush_right;
    to -= !layout.flush_right;
  }
  // The word may stand on the diagonal, or in a last column.
  if (to - from == wanted + 1 && row.items[to - 1].kind == CELL_DOUBT && layout.sorting)
    to--;
  return (CykRow){row.items + from, to - from, 0};
}

static Marking mark_rows(const Key *key, const WrittenTable *written, Layout layout) {
  int length = key->word.symbols.count, count = written->rows.count;
  Marking marking = {.shortest = length + 1};
  for (int r = 0; r < count; r++) {
    int wanted = length - r;
    CykRow row =
        cells_of(written->rows.items[layout.upwards ? count - 1 - r : r], layout, wanted, length);
    if (!row.count)
      return (Marking){.faults = UNFIT};
    if (row.count != wanted)
      mark_misfit(key, row.items->place, r + 1,
                  format(key->ctx, "This row has %s and needs %d. Write ∅ in an empty cell.",
                         count_text(key->ctx, row.count, "cell"), wanted),
                  &marking);
    for (int c = 0; c < wanted && row.count == wanted; c++)
      mark_cell(key, row.items[c], layout.sorting == BY_START ? r : c,
                layout.sorting == BY_START ? c + 1
                : layout.sorting == BY_END ? wanted - c
                                           : r + 1,
                &marking);
  }
  return marking;
}

static Marking mark_best_layout(const Key *key, const WrittenTable *written) {
  bool is_free = written->rows.count == key->word.symbols.count && !written->by_length;
  Marking best = {.faults = UNFIT};
  for (Sorting sorting = BY_LENGTH; sorting <= (is_free ? BY_END : BY_LENGTH); sorting++)
    for (int way = 0; way < 4 * (MOST_LABELS + 1) && best.faults && !failed(key->ctx); way++) {
      Marking other = mark_rows(key, written, (Layout){sorting, way & 1, way & 2, way / 4});
      best = other.faults < best.faults ? other : best;
    }
  return best;
}

// What a named cell's two numbers are.
typedef enum { FIRST_AND_LAST, FIRST_AND_LENGTH, LENGTH_AND_FIRST, BETWEEN, NUMBERINGS } Numbering;

static Marking mark_named(const Key *key, const WrittenTable *written, Numbering numbering,
                          int origin) {
  Ints word = key->word.symbols;
  Marking marking = {.shortest = word.count + 1};
  Interner done = {0};
  for (int i = 0; i < written->named.count && spend(key->ctx, word.count); i++) {
    NamedCell named = written->named.items[i];
    int from = (numbering == LENGTH_AND_FIRST ? named.second : named.first) - origin;
    int size = named.part.count                ? named.part.count
               : numbering == FIRST_AND_LENGTH ? named.second
               : numbering == LENGTH_AND_FIRST
                   ? named.first
                   : named.second - named.first + (numbering != BETWEEN);
    bool fits = false;
    for (int at = 0; size > 0 && at + size <= word.count; at++) {
      if (named.part.count ? !ints_equal(word_part(word, at, at + size), named.part) : at != from)
        continue;
      fits = true;
      if (named.cell.kind == CELL_LABEL || named.cell.kind == CELL_BLANK)
        continue;
      intern_ints(key->ctx, &done, (Ints){(int[]){at, size}, 2, 2});
      mark_cell(key, named.cell, at, size, &marking);
    }
    if (!fits)
      mark_misfit(key, named.place, word.count, "The table for this word has no such cell.",
                  &marking);
  }
  marking.cells = done.keys.count;
  return marking;
}

static Marking mark_best_numbering(const Key *key, const WrittenTable *written) {
  int origin = 1;
  for (int i = 0; i < written->named.count; i++) {
    NamedCell named = written->named.items[i];
    origin = origin && (named.part.count || (named.first && named.second));
  }
  Marking best = {.faults = UNFIT};
  for (Numbering numbering = 0; numbering < (origin ? BETWEEN : NUMBERINGS); numbering++) {
    Marking other = mark_named(key, written, numbering, origin);
    best = other.faults < best.faults ? other : best;
  }
  return best;
}

static Finding told(const Key *key, Marking marking) {
  Context *ctx = key->ctx;
  int from = marking.from, to = from + marking.shortest;
  if (marking.misfit)
    return found_wrong(ctx, marking.place, "%s", marking.misfit);
  return found_wrong(
      ctx, marking.place, "This is the cell for %s. %s", stretch_text(ctx, key->word, from, to),
      marking.variable < 0 ? "A cell holds only variables of the grammar."
                           : cyk_slip_text(ctx, key->table, key->word, marking.variable, from, to));
}

// `say` is NULL if every cell is there, and right.
static Finding judge_cells(const Key *key, const char *text, int *last_line) {
  Context *ctx = key->ctx;
  int length = key->word.symbols.count;
  WrittenTable written = read_cyk_table(ctx, key->table->grammar, key->word, text, false);
  *last_line = written.last_line;
  if (written.rows.count > length)
    return found_wrong(ctx, written.rows.items[length].items->place,
                       "The word has %s, so the table has only as many rows.",
                       count_text(ctx, length, "symbol"));
  Marking rows = mark_best_layout(key, &written), named = mark_best_numbering(key, &written);
  if (rows.faults) {
    WrittenTable wide = read_cyk_table(ctx, key->table->grammar, key->word, text, true);
    Marking other = wide.rows.count == written.rows.count ? mark_best_layout(key, &wide) : rows;
    rows = other.faults < rows.faults ? other : rows;
  }
  if (!written.rows.count && !named.cells)
    fail_at(ctx, (Place){1, 1, 1}, "Write a row for each length, with cells such as {A,B} and ∅.");
  if (failed(ctx))
    return (Finding){0};
  if (rows.faults || named.faults)
    return told(key,
                named.faults && (!rows.faults || named.shortest <= rows.shortest) ? named : rows);
  int cells_left = length * (length + 1) / 2 - named.cells;
  if (!cells_left || written.rows.count == length)
    return (Finding){0};
  return written.rows.count
             ? found_unfinished(ctx, (Place){0},
                                "Every cell so far is right. The row for length %d comes next.",
                                written.rows.count + 1)
             : found_unfinished(ctx, (Place){0}, "Every cell so far is right, with %s to go.",
                                count_text(ctx, cells_left, "cell"));
}

static Finding judge_sheet(Context *ctx, const Sheet *sheet) {
  const Grammar *grammar = sheet->problem.grammar;
  Word word = word_read_given(ctx, sheet->word);
  int length = word.symbols.count;
  if (first_misfit(grammar, FORM_CHOMSKY).flaw)
    fail(ctx, ERROR_KIND,
         "CYK needs a grammar in Chomsky normal form. Give the converted grammar as the problem.");
  if (!length)
    fail(ctx, ERROR_REQUEST, "Give the word that the table is for.");
  Key key = {ctx, failed(ctx) ? NULL : cyk_table(ctx, grammar, word.symbols), word};
  if (!key.table)
    return (Finding){0};
  Subject subject = {sheet->word, length, grammar_variable_name(grammar, grammar->start),
                     &grammar->variables};
  Conclusions conclusions = read_claims(ctx, sheet, &subject);
  Outcome outcome = {0};
  Finding finding = judge_cells(&key, conclusions.rest.text, &outcome.last_line);
  bool accepted = cyk_derives(key.table, grammar->start, 0, length);
  const char *result = format(
      ctx, "%s is %sin the cell for the whole word, so the word is %sin the language.",
      variable_text(ctx, grammar, grammar->start), accepted ? "" : "not ", accepted ? "" : "not ");
  const char *against = format(ctx, "Every cell is right, but the conclusion is not. %s", result);
  outcome.on[ON_MEMBERSHIP] =
      accepted ? (Truth){.against_no = against} : (Truth){.against_yes = against};
  return with_conclusions(
      ctx, finding.say ? finding : found_right(ctx, "Every cell is right. %s", result),
      &conclusions, outcome);
}

const Check check_cyk = {
    CHECK(judge_sheet, MODEL_GRAMMAR, "The grammar, in Chomsky normal form",
          "A row to a line, from the top or from the bottom, with cells such as {A,B} and ∅; or a "
          "list such as V12 = {A,B}. A conclusion is checked too."),
    .title = "A CYK table",
    .order = 300,
    .menu_order = 208,
    .needs_word = true,
    .keys = "{ } , ∅",
    .sample = {.problem = "S -> A B | B A\nA -> A A | a\nB -> b",
               .working = "∅\n"
                          "{A}  {S}\n"
                          "{A}  {A}  {B}",
               .word = "aab"}};
