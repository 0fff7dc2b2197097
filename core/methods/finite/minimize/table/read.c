// Reads triangles of marks, lists of pairs, and sentences about pairs.
#include "methods/finite/minimize/table/written.h"
#include "sheets/automata/written_fa.h"

#include <stdlib.h>
#include <string.h>

static void claim_pair(Pairs *t, int p, int q, Claim claim, Place place) {
  Merging *m = t->m;
  t->mentioned[p] = t->mentioned[q] = true;
  if (p == q || t->fault.say || !spend(m->ctx, 4))
    return;
  Entry *entry = entry_of(t, p, q);
  if (claim >= entry->claim)
    *entry = (Entry){claim, place};
  bool alike = m->classes.items[p] == m->classes.items[q];
  if (claim == PAIR_MARKED && alike)
    t->fault = found_wrong(m->ctx, place, "This pair must stay unmarked: %s.", alike_text(m, p, q));
  if (claim == PAIR_EQUIVALENT && !alike)
    t->fault = tell_apart(m,
                          found_wrong(m->ctx, place, "%s and %s are not equivalent%s",
                                      state_text(m->ctx, m->fa, p), state_text(m->ctx, m->fa, q),
                                      m->fa->accept.items[p] != m->fa->accept.items[q]
                                          ? ": just one of them accepts."
                                          : "."),
                          p, q);
}

// What the line's last telling word says of its pairs; PAIR_UNSEEN if it has none.
static Claim claim_of_words(Tokens line) {
  Claim claim = PAIR_UNSEEN;
  for (int i = 0; i < line.count; i++) {
    bool denied = is_keyword(line, i - 1, "not no don't never cannot") ||
                  (is_keyword(line, i - 1, "be yet") && is_keyword(line, i - 2, "not cannot"));
    if (is_keyword(line, i,
                   "equivalent equal same merge merged merges combine combined classes "
                   "states indistinguishable ≡ ~") &&
        !(i && is_keyword(line, i, "states")))
      claim = denied ? PAIR_MARKED : PAIR_EQUIVALENT;
    else if (is_keyword(line, i, "unmarked open left remaining"))
      claim = PAIR_OPEN;
    else if (is_keyword(line, i, "mark marked x distinguishable inequivalent non-equivalent"))
      claim = denied ? PAIR_OPEN : PAIR_MARKED;
  }
  return claim;
}

static void claim_all(Pairs *t, Ints members, Claim claim, Place place) {
  for (int i = 0; i < members.count; i++)
    for (int j = 0; j < i; j++)
      claim_pair(t, members.items[j], members.items[i], claim, place);
}

// "A = C, B = D" and "A and C are equivalent".
static void read_sentence(Pairs *t, Tokens line, Claim claim) {
  TokenLines parts = split_at(t->m->ctx, line, TOKEN_COMMA);
  for (int i = 0; i < parts.count; i++) {
    Tokens part = parts.items[i];
    for (int at = 0; at + 2 < part.count; at++) {
      int p = merging_state(t->m, (Tokens){part.items + at, 1}),
          q = merging_state(t->m, (Tokens){part.items + at + 2, 1});
      if (p < 0 || q < 0 ||
          !(same(part.items[at + 1].text, "=") ||
            (claim == PAIR_EQUIVALENT && is_keyword(part, at + 1, "and ≡ ~"))))
        continue;
      claim_pair(t, p, q, PAIR_EQUIVALENT, place_of((Tokens){part.items + at, 3}));
      t->lists_open = true;
      at += is_keyword(part, at + 1, "and") ? 3 : 0;
    }
  }
}

// "(q0,q1) (q0,q2)", perhaps after a label such as "pass 1:" or "equivalent:", which may have the
// line before. A line that begins with a pair and goes on to give reasons is about that pair alone.
static void read_list(Pairs *t, Tokens line, Claim *labelled, bool is_last) {
  Merging *m = t->m;
  Claim said = claim_of_words(line), claim = said ? said : *labelled ? *labelled : PAIR_MARKED;
  Tokens rest = line, first = take_term(&rest);
  if (merging_is_move(m, line))
    return;
  if (kind_at(line, line.count - 1) == TOKEN_EQUALS) {
    *labelled = said;
    return;
  }
  t->lists_open |= said == PAIR_EQUIVALENT && is_keyword(line, line.count - 1, "none");
  if (!has_kind(line, TOKEN_OPEN))
    read_sentence(t, line, said);
  bool has_reasons = kind_at(first, 0) == TOKEN_OPEN && has_kind(rest, TOKEN_OPEN) &&
                     kind_at(rest, 0) != TOKEN_OPEN && kind_at(rest, 0) != TOKEN_COMMA &&
                     kind_at(rest, 0) != TOKEN_SEMICOLON && !is_keyword(rest, 0, "and");
  if (has_reasons && (said == PAIR_OPEN || !said))
    return;
  for (line = has_reasons ? first : line; line.count && !failed(m->ctx);) {
    Tokens term = take_term(&line);
    Ints members = {0};
    if (kind_at(term, 0) == TOKEN_OPEN
            ? !merging_set(m, term_inside(term), &members)
            : !said || !is_state_set(m->ctx, &m->states, term, &members) || members.count != 2)
      continue;
    if (claim == PAIR_MARKED && members.count != 2)
      fail_at(m->ctx, place_of(term),
              "A pair has two states. Put “equivalent:” before states that merge.");
    t->lists_open |= claim == PAIR_EQUIVALENT || (claim == PAIR_OPEN && is_last);
    if (claim != PAIR_OPEN || is_last)
      claim_all(t, members, claim, place_of(term));
  }
}

// Nothing between two bars is an open cell, which the second bar stands for.
static TokenLines terms_of(Context *ctx, Tokens line) {
  TokenLines terms = {0};
  for (bool after_bar = false; line.count;) {
    Tokens term = take_term(&line);
    bool is_bar = kind_at(term, 0) == TOKEN_BAR;
    if (!is_bar || (after_bar && terms.count))
      PUSH(ctx, &terms, term);
    after_bar = is_bar;
  }
  while (terms.count > 1 && kind_at(terms.items[terms.count - 1], 0) == TOKEN_BAR)
    terms.count--;
  return terms;
}

// Empty unless every term is a state.
static Ints labels_in(Merging *m, TokenLines terms) {
  Ints states = {0};
  for (int i = 0; i < terms.count; i++) {
    PUSH(m->ctx, &states, merging_state(m, terms.items[i]));
    for (int j = 0; j <= i; j++)
      if (states.items[j] < 0 || (j < i && states.items[j] == states.items[i]) || !spend(m->ctx, 1))
        return (Ints){0};
  }
  return states;
}

static const char *const crosses = "x × ✗ ✘ ✕";

// A tick is a mark, unless the marks are crosses.
static Claim claim_in(const Pairs *t, Tokens cell, bool has_crosses) {
  if (kind_at(cell, 0) == TOKEN_EQUALS || is_keyword(cell, 0, "≡ ~") ||
      (has_crosses && is_keyword(cell, 0, "✓ ✔ √")))
    return PAIR_EQUIVALENT;
  return kind_at(cell, 0) == TOKEN_DASH || kind_at(cell, 0) == TOKEN_BAR ||
                 (t->zero_is_open && is_keyword(cell, 0, "0")) ||
                 is_keyword(cell, 0, ". · _ o ○ ? □")
             ? PAIR_OPEN
             : PAIR_MARKED;
}

// The column that the cell stands in, or -1.
static int column_under(TokenLines headings, Tokens cell) {
  for (int i = 0; i < headings.count; i++) {
    Place heading = place_of(headings.items[i]);
    if (abs(2 * (place_of(cell).column - heading.column) - heading.length + 1) <= heading.length)
      return i;
  }
  return -1;
}

// The labels of the columns are the first line or the last. A row with a cell for each column on
// its side of the diagonal is read in order, and any other by where its cells stand.
static void read_triangle(Pairs *t, TokenLines lines) {
  Merging *m = t->m;
  Context *ctx = m->ctx;
  TokenLines headings = terms_of(ctx, lines.items[lines.count - 1]),
             top = terms_of(ctx, lines.items[0]);
  bool on_top = labels_in(m, top).count > labels_in(m, headings).count;
  headings = on_top ? top : headings;
  Ints columns = labels_in(m, headings);
  if (!columns.count)
    fail_at(ctx, place_of(lines.items[lines.count - 1]),
            "Expected the states of the columns, in a line under or over the triangle. Or list "
            "the marked pairs, like (p,q).");
  bool has_crosses = false;
  for (int i = 0; i < lines.count; i++)
    for (int at = 1; at < lines.items[i].count; at++)
      has_crosses |= is_keyword(lines.items[i], at, crosses);
  int first_position = 0;
  for (int i = on_top; i < lines.count - !on_top && !failed(ctx); i++) {
    TokenLines terms = terms_of(ctx, lines.items[i]);
    int state = merging_state(m, terms.items[0]), cells = terms.count - 1;
    if (state < 0) {
      fail_at(ctx, place_of(terms.items[0]), "A row starts with a state of the problem.");
      return;
    }
    int position = ints_find(columns, state);
    first_position = i == on_top ? position : first_position;
    int skipped = first_position < 0 && lines.count > 2 ? position + 1 : 0; // in an upper triangle
    int whole = first_position > 0 && position >= 0 ? position : columns.count - skipped;
    for (int c = 0; c < columns.count; c++)
      claim_pair(t, columns.items[c], state, PAIR_UNSEEN, place_of(terms.items[0]));
    for (int c = 0; c < cells && !failed(ctx); c++) {
      Tokens cell = terms.items[c + 1];
      int column = cells == columns.count ? c
                   : cells == whole       ? skipped + c
                                          : column_under(headings, cell);
      if (!strncmp(cell.items->text, "xx", 2) || !strncmp(cell.items->text, "XX", 2))
        fail_at(ctx, place_of(cell), "Put a space between the cells.");
      else if (column < 0)
        fail_at(ctx, place_of(cell), "This is in no column. Write - in each cell without a mark.");
      else
        claim_pair(t, columns.items[column], state, claim_in(t, cell, has_crosses), place_of(cell));
    }
  }
}

// A row or the labels: a state, and then no word. The first cell may be "=", unless a state
// follows.
static bool is_triangle_line(Merging *m, Tokens line) {
  TokenLines terms = terms_of(m->ctx, line);
  for (int i = 0; i < terms.count; i++)
    if (merging_is_word(m, terms.items[i]) && *terms.items[i].items->text != 'x')
      return false;
  if (terms.count > 2 && (kind_at(line, 1) == TOKEN_EQUALS || is_keyword(line, 1, "≡ ~")))
    if (same(line.items[1].text, ":") || merging_state(m, terms.items[2]) >= 0)
      return false;
  return terms.count && (merging_state(m, terms.items[0]) >= 0 ||
                         !(has_kind(line, TOKEN_OPEN) || has_kind(line, TOKEN_EQUALS) ||
                           kind_at(terms.items[0], 0) == TOKEN_DASH));
}

void read_pairs(Pairs *t) {
  Merging *m = t->m;
  Context *ctx = m->ctx;
  TokenLines triangle = {0}, lists = {0};
  Tokens first = {0}; // of the triangle, which is being drawn afresh if that state comes again
  for (int i = 0; i < m->search.count; i++) {
    Tokens line = m->search.items[i];
    if (!is_triangle_line(m, line)) {
      PUSH(ctx, &lists, line);
      continue;
    }
    TokenLines terms = terms_of(ctx, line);
    if (triangle.count > 2 && same(terms.items->items->text, first.items->text) &&
        terms.count == terms_of(ctx, triangle.items[0]).count) {
      read_triangle(t, triangle);
      triangle.count = 0;
    }
    first = triangle.count ? first : terms.items[0];
    PUSH(ctx, &triangle, line);
  }
  if (triangle.count)
    read_triangle(t, triangle);
  Claim labelled = PAIR_UNSEEN;
  for (int i = 0; i < lists.count; i++)
    read_list(t, lists.items[i], &labelled, i == lists.count - 1);
}
