// Table filling: a triangle of marks, or lists of pairs. Marks may come in any order, so one is
// wrong only if no word tells its states apart.
#include "practice/working/merging.h"
#include "regular/fa_text.h"

#include <stdlib.h>

typedef enum { PAIR_UNSEEN, PAIR_OPEN, PAIR_EQUIVALENT, PAIR_MARKED } Claim;

typedef struct {
  Claim claim;
  Place place;
} Entry;

typedef struct {
  Merging *m;
  Entry *entries;
  bool *mentioned; // the states that the working takes in
  bool lists_open; // it ends with the pairs that are left, so all the others count as marked
  Finding fault;
} Pairs;

static Entry *entry_of(const Pairs *t, int p, int q) {
  return &t->entries[(p > q ? p : q) * fa_state_count(t->m->fa) + (p > q ? q : p)];
}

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

// "(q0,q1) (q0,q2)", perhaps after a label such as "pass 1:" or "equivalent:".
static void read_list(Pairs *t, Tokens line, bool is_last) {
  Context *ctx = t->m->ctx;
  Claim claim = PAIR_MARKED;
  for (int i = 0; i < line.count; i++)
    if (is_keyword(line, i, "equivalent equal same merge merged classes"))
      claim = PAIR_EQUIVALENT;
    else if (is_keyword(line, i, "unmarked open left remaining"))
      claim = PAIR_OPEN;
  t->lists_open |= claim == PAIR_EQUIVALENT || (claim == PAIR_OPEN && is_last);
  while (line.count && !failed(ctx)) {
    Tokens term = take_term(&line);
    Ints members = {0};
    if (kind_at(term, 0) != TOKEN_OPEN || !merging_set(t->m, term_inside(term), &members))
      continue;
    if (claim == PAIR_MARKED && members.count != 2)
      fail_at(ctx, place_of(term),
              "A pair has two states. Put “equivalent:” before states that merge.");
    for (int i = 0; i < members.count && (claim != PAIR_OPEN || is_last); i++)
      for (int j = 0; j < i; j++)
        claim_pair(t, members.items[j], members.items[i], claim, place_of(term));
  }
}

static TokenLines terms_of(Context *ctx, Tokens line) {
  TokenLines terms = {0};
  while (line.count)
    if (!take_kind(&line, TOKEN_BAR))
      PUSH(ctx, &terms, take_term(&line));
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
static Claim claim_in(Tokens cell, bool has_crosses) {
  if (kind_at(cell, 0) == TOKEN_EQUALS || is_keyword(cell, 0, "≡ ~") ||
      (has_crosses && is_keyword(cell, 0, "✓ ✔ √")))
    return PAIR_EQUIVALENT;
  return kind_at(cell, 0) == TOKEN_DASH || is_keyword(cell, 0, ". · _ o ○ ? □") ? PAIR_OPEN
                                                                                : PAIR_MARKED;
}

static int position_in(Ints states, int state) {
  for (int i = 0; i < states.count; i++)
    if (states.items[i] == state)
      return i;
  return -1;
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
    int position = position_in(columns, state);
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
      if (column < 0)
        fail_at(ctx, place_of(cell), "This is in no column. Write - in each cell without a mark.");
      else
        claim_pair(t, columns.items[column], state, claim_in(cell, has_crosses), place_of(cell));
    }
  }
}

static bool is_marked(const Pairs *t, int p, int q) {
  Claim claim = entry_of(t, p, q)->claim;
  bool taken_in = t->mentioned[p] && t->mentioned[q];
  return t->m->classes.items[p] != t->m->classes.items[q] &&
         (claim == PAIR_MARKED || !taken_in || (t->lists_open && claim == PAIR_UNSEEN));
}

// Why a pair can be marked now, from the marks that are there; or NULL.
static const char *mark_reason(Pairs *t, int p, int q, bool first_pass) {
  Merging *m = t->m;
  if (first_pass)
    return m->fa->accept.items[p] != m->fa->accept.items[q] ? one_accepts_text(m, p, q) : NULL;
  for (int symbol = 0; symbol < symbol_count(m->ctx) && spend(m->ctx, 8); symbol++)
    if (is_marked(t, merging_target(m, p, symbol), merging_target(m, q, symbol)))
      return format(m->ctx, "%s, which are told apart", pair_goes_text(m, p, q, symbol));
  return NULL;
}

static Finding first_open(Pairs *t, bool first_pass) {
  Merging *m = t->m;
  Context *ctx = m->ctx;
  for (int q = 0; q < fa_state_count(m->fa); q++)
    for (int p = 0; p < q && t->mentioned[q] && spend(ctx, 4); p++) {
      Entry *entry = entry_of(t, p, q);
      if (!t->mentioned[p] || is_marked(t, p, q))
        continue;
      const char *why = mark_reason(t, p, q, first_pass);
      if (why) {
        Finding finding =
            found_unfinished(ctx, entry->place, "The pair of %s and %s needs a mark. %s.",
                             state_text(ctx, m->fa, p), state_text(ctx, m->fa, q), why);
        finding.standing = m->has_dfa ? WORKING_WRONG : WORKING_UNFINISHED;
        return tell_apart(m, finding, p, q);
      }
    }
  return (Finding){0};
}

// A list of what merges must be whole, though it may link three states by two pairs.
static Finding first_unlisted(Pairs *t) {
  Merging *m = t->m;
  int count = fa_state_count(m->fa);
  Ints group = ints_range(m->ctx, count);
  for (int q = 0; q < count; q++)
    for (int p = 0; p < q && spend(m->ctx, 2); p++) {
      int old = group.items[q], joined = group.items[p];
      if (entry_of(t, p, q)->claim == PAIR_UNSEEN || m->classes.items[p] != m->classes.items[q])
        continue;
      for (int i = 0; i < count && spend(m->ctx, 1); i++)
        group.items[i] = group.items[i] == old ? joined : group.items[i];
    }
  for (int q = 0; q < count; q++)
    for (int p = 0; p < q && spend(m->ctx, 2); p++)
      if (t->mentioned[p] && t->mentioned[q] && m->classes.items[p] == m->classes.items[q] &&
          group.items[p] != group.items[q])
        return found_unfinished(m->ctx, (Place){0}, "Another pair stays unmarked: %s.",
                                alike_text(m, p, q));
  return (Finding){0};
}

static Finding judge_pairs(Merging *m) {
  Context *ctx = m->ctx;
  int count = fa_state_count(m->fa);
  if (!afford(ctx, (int64_t)count * count, sizeof(Entry)))
    return (Finding){0};
  Pairs pairs = {m, NEW_ARRAY(ctx, Entry, count * count), m->needed, false, {0}};
  TokenLines triangle = {0}, lists = {0};
  for (int i = 0; i < m->search.count; i++) {
    Tokens line = m->search.items[i], rest = line;
    while (take_kind(&rest, TOKEN_BAR))
      ;
    bool starts_with_state = merging_state(m, take_term(&(Tokens){rest.items, rest.count})) >= 0;
    bool labelled = kind_at(rest, 1) == TOKEN_EQUALS && same(rest.items[1].text, ":");
    if (starts_with_state && !labelled)
      PUSH(ctx, &triangle, line);
    else if (has_kind(line, TOKEN_OPEN) || has_kind(line, TOKEN_EQUALS))
      PUSH(ctx, &lists, line);
    else if (rest.count && kind_at(rest, 0) != TOKEN_DASH)
      PUSH(ctx, &triangle, line);
  }
  if (triangle.count)
    read_triangle(&pairs, triangle);
  for (int i = 0; i < lists.count; i++)
    read_list(&pairs, lists.items[i], i == lists.count - 1);
  Finding finding = pairs.fault.say || failed(ctx) ? pairs.fault : first_open(&pairs, true);
  finding = finding.say ? finding : first_open(&pairs, false);
  return finding.say || !pairs.lists_open ? finding : first_unlisted(&pairs);
}

Finding check_pairs(Context *ctx, const Sheet *sheet) {
  return check_merging(ctx, sheet, judge_pairs);
}
