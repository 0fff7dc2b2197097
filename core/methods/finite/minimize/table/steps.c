// Retells table filling pass by pass. A small table gets a step for every pair that is checked; a
// large one gets a step for every column that gains marks, and their reasons are listed in a tab.
#include "kinds/fa/text.h"
#include "methods/finite/minimize/merging/merging.h"
#include "methods/finite/minimize/table/table.h"
#include "trace/panels.h"

enum { MOST_STATES_PAIR_BY_PAIR = 10, MOST_SYMBOLS_SPOKEN = 3 };

typedef struct {
  Context *ctx;
  Trace *trace;
  const DfaView *view;
  const Fa *fa;
  const PairTable *table;
  int states, pass;
  bool small;
  int open, line_count;
  Panel triangle, reasons;
  Choices *symbols, *yes_or_no;
} Telling;

typedef struct {
  int p, q; // p <= q: the column and the row
} Pair;

static Pair pair_of(int p, int q) {
  return p < q ? (Pair){p, q} : (Pair){q, p};
}

static Pair pair_after(const Telling *t, Pair pair, int symbol) {
  return pair_of(dfa_next(t->table->dfa, pair.p, symbol), dfa_next(t->table->dfa, pair.q, symbol));
}

static const PairMark *mark_of(const Telling *t, Pair pair) {
  return pair_mark(t->table, pair.p, pair.q);
}

// Whether `pair` has its mark by the time that this pass comes to `now`.
static bool marked_before(const Telling *t, Pair pair, Pair now) {
  const PairMark *made = mark_of(t, pair);
  bool earlier = pair.p < now.p || (pair.p == now.p && pair.q < now.q);
  return made->marked && (made->pass < t->pass || (made->pass == t->pass && earlier));
}

static bool marked_in_this_pass(const Telling *t, Pair pair) {
  return mark_of(t, pair)->marked && mark_of(t, pair)->pass == t->pass;
}

static const char *name_of(const Telling *t, int state) {
  return state_text(t->ctx, t->fa, state);
}

static const char *pair_text(const Telling *t, Pair pair) {
  return format(t->ctx, "(%s, %s)", name_of(t, pair.p), name_of(t, pair.q));
}

static const char *phase(const Telling *t) {
  return format(t->ctx, "pass %d", t->pass);
}

static Item pair_cell(const Telling *t, Pair pair) {
  return cell(t->triangle, pair.q, pair.p);
}

// Returns the word that tells the pair apart.
static const char *put_mark(Telling *t, Pair pair) {
  const char *word = word_text(t->ctx, telling_word(t->ctx, t->table, pair.p, pair.q));
  mark(put_cell(t->triangle, pair.q, pair.p, t->small ? format(t->ctx, "× %s", word) : "×"),
       MARK_MADE);
  t->open--;
  return word;
}

static void put_reason(Telling *t, const char *lead, const char *text, const char *note) {
  mark(put_line(t->reasons, t->line_count++, lead, text, note), MARK_MADE);
}

static void tell_triangle(Telling *t) {
  for (int q = 1; q < t->states && !failed(t->ctx); q++) {
    mark(put_row(t->triangle, q, name_of(t, q), 0), MARK_MADE);
    mark(put_column(t->triangle, q - 1, name_of(t, q - 1)), MARK_MADE);
    for (int p = 0; p < q; p++)
      put_cell(t->triangle, q, p, "");
  }
  step(t->trace, "the table",
       "The triangle has a cell for each pair of different states: %s. A cell gets a mark once "
       "some word is known to tell its two states apart.",
       count_text(t->ctx, t->open, "cell"));
}

// Asks about the states after `first`, whose cells make up its column. Returns a wrong one, or -1.
static int ask_column(const Telling *t, Question question, int first, bool marked) {
  Choices *choices = choices_new(t->trace);
  Ints right = {0};
  for (int q = first + 1; q < t->states; q++) {
    Pair pair = {first, q};
    view_offer(t->view, choices, q, pair_cell(t, pair));
    if (marked ? marked_in_this_pass(t, pair) : !mark_of(t, pair)->marked)
      PUSH(t->ctx, &right, q - first - 1);
  }
  question.subject = column(t->triangle, first);
  int wrong = ask_set(t->trace, question, choices, right);
  return wrong < 0 ? -1 : first + 1 + wrong;
}

static void tell_first_marks(Telling *t) {
  Context *ctx = t->ctx;
  const bool *accept = t->fa->accept.items;
  const char *first = name_of(t, 0), *does = accept[0] ? "accept" : "reject";
  Question question = {
      .prompt =
          format(ctx, "Before any move is looked at, which states get a mark against %s?", first),
      .hint = format(ctx, "The empty word tells two states apart if just one accepts. Does %s?",
                     first)};
  int wrong = ask_column(t, question, 0, true);
  if (wrong >= 0 && accept[wrong] == accept[0])
    explain(t->trace, "%s and %s both %s, so the empty word does not tell them apart.", first,
            name_of(t, wrong), does);
  else if (wrong >= 0)
    explain(t->trace, "%s %ss and %s does not, so that pair gets a mark.", first, does,
            name_of(t, wrong));

  int before = t->open;
  for (int p = 0; p < t->states && !failed(ctx); p++) {
    if (accept[p])
      view_mark_state(t->view, p, MARK_READ);
    for (int q = p + 1; q < t->states; q++)
      if (marked_in_this_pass(t, (Pair){p, q}))
        put_mark(t, (Pair){p, q});
  }
  if (before == t->open) {
    step(t->trace, "first marks", "The states all %s, so the empty word tells no pair apart.",
         does);
    return;
  }
  const char *empty = symbol_text(ctx, EPSILON), *count = count_text(ctx, before - t->open, "pair");
  put_reason(t, "First marks", format(ctx, "%s with one accepting state", count),
             format(ctx, "× %s", empty));
  step(t->trace, "first marks",
       "Mark every pair in which one state accepts and the other does not: the empty word %s "
       "tells them apart. That marks %s.",
       empty, count);
}

// What a symbol does with a pair, as things stand when the pair is checked.
static const char *outcome_text(const Telling *t, Pair pair, int symbol) {
  Pair after = pair_after(t, pair, symbol);
  if (after.p == after.q)
    return format(t->ctx, "On %s, both go to %s, and no word tells a state from itself",
                  symbol_text(t->ctx, symbol), name_of(t, after.p));
  const char *standing = !marked_before(t, after, pair)  ? "has no mark"
                         : marked_in_this_pass(t, after) ? "was marked earlier in this pass"
                                                         : "is marked";
  return format(t->ctx, "%s, and %s %s", both_go_text(t->ctx, t->fa, pair.p, pair.q, symbol),
                pair_text(t, after), standing);
}

static void ask_pair(const Telling *t, Pair pair) {
  Context *ctx = t->ctx;
  Ints right = {0};
  for (int symbol = 0; symbol < symbol_count(ctx); symbol++)
    if (marked_before(t, pair_after(t, pair, symbol), pair))
      PUSH(ctx, &right, symbol);
  Question question = {
      .prompt = format(ctx, "Which symbols, if any, take the pair %s to a marked pair?",
                       pair_text(t, pair)),
      .hint = format(ctx, "For each symbol, see where %s and %s go, and look up that pair's cell.",
                     name_of(t, pair.p), name_of(t, pair.q)),
      .target = pair_cell(t, pair)};
  int wrong = ask_set(t->trace, question, t->symbols, right);
  if (wrong >= 0)
    explain(t->trace, "%s.", outcome_text(t, pair, wrong));
}

// Marks what the symbol does with the pair, and gives it as in the list: "a → (p, q)".
static const char *follow(const Telling *t, Pair pair, int symbol) {
  Pair after = pair_after(t, pair, symbol);
  view_mark_move(t->view, view_move(t->view, pair.p, symbol), MARK_READ);
  view_mark_move(t->view, view_move(t->view, pair.q, symbol), MARK_READ);
  if (after.p != after.q)
    mark(pair_cell(t, after), MARK_READ);
  return format(t->ctx, "%s → %s", symbol_text(t->ctx, symbol), pair_text(t, after));
}

// Returns the word that tells the pair apart.
static const char *mark_with_reason(Telling *t, Pair pair) {
  const char *word = put_mark(t, pair);
  put_reason(t, pair_text(t, pair), follow(t, pair, mark_of(t, pair)->symbol),
             format(t->ctx, "× %s", word));
  return word;
}

// `rest` is more for the same step to say.
static void tell_marked(Telling *t, Pair pair, const char *word, const char *rest) {
  step(t->trace, phase(t), "%s. So mark %s: the word %s tells them apart.%s",
       outcome_text(t, pair, mark_of(t, pair)->symbol), pair_text(t, pair), word, rest);
}

static void tell_open(Telling *t, Pair pair) {
  Context *ctx = t->ctx;
  Strings listed = {0}, spoken = {0};
  for (int symbol = 0; symbol < symbol_count(ctx); symbol++) {
    PUSH(ctx, &listed, follow(t, pair, symbol));
    PUSH(ctx, &spoken,
         format(ctx, "to %s on %s", pair_text(t, pair_after(t, pair, symbol)),
                symbol_text(ctx, symbol)));
  }
  mark(pair_cell(t, pair), MARK_MADE);
  put_reason(t, pair_text(t, pair), join(ctx, listed, ", "), "open");
  if (spoken.count > MOST_SYMBOLS_SPOKEN)
    step(t->trace, phase(t), "No symbol takes %s to a marked pair, so it stays open for now.",
         pair_text(t, pair));
  else
    step(t->trace, phase(t), "The pair %s goes %s. No mark is met, so it stays open for now.",
         pair_text(t, pair), join_and(ctx, spoken));
}

static void tell_pair_by_pair(Telling *t, int p) {
  for (int q = p + 1; q < t->states && !failed(t->ctx); q++) {
    Pair pair = {p, q};
    if (marked_before(t, pair, pair))
      continue;
    ask_pair(t, pair);
    if (marked_in_this_pass(t, pair))
      tell_marked(t, pair, mark_with_reason(t, pair), "");
    else
      tell_open(t, pair);
  }
}

static void tell_whole_column(Telling *t, int p) {
  Pair first = {0};
  const char *word = NULL;
  int more = 0;
  for (int q = p + 1; q < t->states && spend(t->ctx, 1); q++) {
    Pair pair = {p, q};
    if (!marked_in_this_pass(t, pair))
      continue;
    if (word) {
      mark_with_reason(t, pair);
      more++;
    } else {
      ask_pair(t, first = pair);
      word = mark_with_reason(t, pair);
    }
  }
  if (word)
    tell_marked(t, first, word,
                more ? format(t->ctx, " This column gains %s likewise.",
                              count_text(t->ctx, more, "more mark"))
                     : "");
}

// Says, after the marks of a pass, whether there is another. Returns that.
static bool tell_whether_to_go_on(Telling *t, int gained) {
  Context *ctx = t->ctx;
  bool goes_on = gained && t->open;
  const char *reason =
      !t->open  ? "Every pair is marked, so nothing is left to check."
      : !gained ? "Nothing new was marked, so another pass would find nothing either."
      : t->pass ? format(ctx, "Pass %d made %s, and a pair checked earlier may depend on one.",
                         t->pass, count_text(ctx, gained, "new mark"))
                : "A pair also gets a mark if some symbol takes it to a marked pair.";
  Question question = {.prompt = format(ctx, "Pass %d is complete. Is another needed?", t->pass),
                       .hint = "Did this pass change the table? Is any pair still open?"};
  if (t->pass && ask_one(t->trace, question, t->yes_or_no, !goes_on) >= 0)
    explain(t->trace, "%s", reason);
  if (!goes_on) {
    step(t->trace, "stopping", "%s%s", reason,
         t->open ? " No word tells the states of an open pair apart." : "");
    return false;
  }
  t->pass++;
  put_line(t->reasons, t->line_count++, format(ctx, "Pass %d", t->pass), "", "");
  step(t->trace, phase(t), "%s Pass %d checks the %s, column by column.%s", reason, t->pass,
       t->open > 1 ? count_text(ctx, t->open, "open pair") : "one open pair",
       t->small ? "" : " Only new marks are shown.");
  return true;
}

static void tell_group(const Telling *t, Ints group) {
  Context *ctx = t->ctx;
  int first = group.items[0];
  const char *name = name_of(t, first);
  Question question = {.prompt = format(ctx, "Which other states merge with %s?", name),
                       .hint =
                           format(ctx, "Read down the column of %s. What does a mark mean?", name)};
  int wrong = ask_column(t, question, first, false);
  if (wrong >= 0 && ints_has(group, wrong))
    explain(t->trace, "%s was never marked, so those two merge, and %s is missing.",
            pair_text(t, (Pair){first, wrong}), name_of(t, wrong));
  else if (wrong >= 0)
    explain(t->trace, "%s is marked: the word %s tells them apart, so they cannot merge.",
            pair_text(t, (Pair){first, wrong}),
            word_text(ctx, telling_word(ctx, t->table, first, wrong)));
  for (int i = 0; i < group.count && !failed(ctx); i++) {
    view_mark_state(t->view, group.items[i], MARK_READ);
    for (int j = i + 1; j < group.count; j++)
      mark(put_cell(t->triangle, group.items[j], group.items[i], "="), MARK_MADE);
  }
  step(t->trace, "groups", "%s %s is open, so they are equivalent and form one group.",
       group.count > 2 ? "Every pair among" : "The pair of", states_text(ctx, t->fa, group));
}

void narrate_table_filling(const DfaView *view, const PairTable *table) {
  Trace *trace = view->trace;
  int states = fa_state_count(view->fa);
  if (states == 1) {
    step(trace, "the table", "With one state there is no pair to compare, and no table to fill.");
    return;
  }
  Telling t = {.ctx = trace->ctx,
               .trace = trace,
               .view = view,
               .fa = view->fa,
               .table = table,
               .states = states,
               .small = states <= MOST_STATES_PAIR_BY_PAIR,
               .open = states * (states - 1) / 2,
               .triangle = triangle_panel(trace, ROLE_WORK, "pairs", "Pairs"),
               .reasons = lines_panel(trace, ROLE_WORK, "reasons", "Reasons"),
               .symbols = choices_new(trace),
               .yes_or_no = choices_of(trace, "yes", "no")};
  for (int symbol = 0; symbol < symbol_count(t.ctx); symbol++)
    choices_add(t.symbols, symbol_text(t.ctx, symbol), (Item[]){column(view->table, symbol)}, 1);
  tell_triangle(&t);
  int open_before = t.open;
  tell_first_marks(&t);
  while (!failed(t.ctx) && tell_whether_to_go_on(&t, open_before - t.open)) {
    open_before = t.open;
    for (int p = 0; p < states; p++)
      (t.small ? tell_pair_by_pair : tell_whole_column)(&t, p);
  }
  Groups groups = groups_of(t.ctx, table_classes(t.ctx, table));
  for (int i = 0; i < groups.count && !failed(t.ctx); i++)
    if (groups.items[i].count > 1)
      tell_group(&t, groups.items[i]);
}
