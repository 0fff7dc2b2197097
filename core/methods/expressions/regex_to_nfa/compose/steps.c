// Retells a composition table by table. An operator takes two steps: its moves, then which rows
// accept.
#include "kinds/fa/text.h"
#include "methods/expressions/regex_to_nfa/compose/panels.h"
#include "methods/expressions/regex_to_nfa/parts/parts.h"
#include "trace/question.h"

typedef struct {
  Context *ctx;
  Trace *trace;
  const Fa *nfa;
  Panel tree;
  Stack stack;
  const char *start; // q0
  bool symbol_asked;
} Telling;

static const char *name(const Telling *t, int state) {
  return state_text(t->ctx, t->nfa, state);
}

static const char *part_text(const Telling *t, PartTable table) {
  return subtree_text(t->ctx, table.subtree);
}

static Ints accepting_rows(const Telling *t, PartTable table) {
  Ints rows = table.start_accepts ? ints_of(t->ctx, 0) : (Ints){0};
  ints_append(t->ctx, &rows, table.accepting);
  return rows;
}

// Asks for some of the table's states. Returns one that is wrongly in or out, or -1.
static int ask_rows(const Telling *t, Question question, PartTable table, Ints right) {
  int shift = table.first - 1;
  if (table.last - shift >= MOST_STATES_ASKED)
    return -1;
  Choices *choices = choices_new(t->trace);
  Ints wanted = {0};
  for (int choice = 0; choice <= table.last - shift; choice++) {
    int state = choice ? shift + choice : 0;
    Item items[] = {stack_row(&t->stack, table, state), stack_node(&t->stack, table, state)};
    choices_add(choices, name(t, state), items, COUNT_OF(items));
    if (ints_has(right, state))
      PUSH(t->ctx, &wanted, choice);
  }
  int wrong = ask_set(t->trace, question, choices, wanted);
  return wrong > 0 ? shift + wrong : wrong;
}

static const char *empty_word_text(const Telling *t, PartTable table) {
  return format(t->ctx, "%s %s the empty word", part_text(t, table),
                table.start_accepts ? "matches" : "does not match");
}

static void ask_leaf(const Telling *t, PartTable table) {
  Question question = {
      .prompt =
          format(t->ctx, "In the table for %s, does %s accept?", part_text(t, table), t->start),
      .hint = format(t->ctx, "The machine is in %s only before it has read anything.", t->start)};
  if (ask_one(t->trace, question, choices_of(t->trace, "yes", "no"), !table.start_accepts) >= 0)
    explain(t->trace, "%s, so %s must %s.", empty_word_text(t, table), t->start,
            table.start_accepts ? "accept" : "not accept");
}

static const char *leaf_sentence(const Telling *t, PartTable table) {
  Context *ctx = t->ctx;
  const Regex *regex = table.subtree.regex;
  const char *text = part_text(t, table);
  if (is_block(regex))
    return block_text(ctx, table.subtree);
  if (regex->kind == REGEX_SYMBOL)
    return format(ctx,
                  "This %s gets the next state, %s. In its table, %s goes on %s to %s, which "
                  "accepts.",
                  text, name(t, table.first), t->start, text, name(t, table.first));
  return format(ctx, "The table for %s is %s alone, with no moves. It %s.", text, t->start,
                table.start_accepts ? "accepts, so the empty word is the only word accepted"
                                    : "does not accept, so no word is accepted");
}

static void tell_leaf(Telling *t, TableJoin j) {
  // All symbols go the same way, so only the first is asked about.
  bool is_symbol = j.whole.subtree.regex->kind == REGEX_SYMBOL;
  if (!is_symbol || !t->symbol_asked)
    ask_leaf(t, j.whole);
  t->symbol_asked = t->symbol_asked || is_symbol;
  stack_push(&t->stack, j.whole);
  stack_add_moves(&t->stack, j.whole, j.whole.start_row);
  stack_add_moves(&t->stack, j.whole, j.added);
  step_on_part(t->tree, j.whole.subtree, "%s", leaf_sentence(t, j.whole));
}

static void ask_merged_cell(const Telling *t, TableJoin j) {
  Context *ctx = t->ctx;
  int symbol = j.right.start_row.items[0].symbol;
  const char *on = symbol_text(ctx, symbol);
  Ints targets = row_targets(ctx, j.whole.start_row, symbol);
  Question question = {.prompt = format(ctx, "In the table for %s, where does %s go on %s?",
                                        part_text(t, j.whole), t->start, on),
                       .hint = "A word of the union may begin as a word of either part does."};
  int wrong = ask_rows(t, question, j.whole, targets);
  if (wrong >= 0 && ints_has(targets, wrong))
    explain(t->trace, "In the table for %s, %s goes to %s on %s. The union keeps that move.",
            part_text(t, wrong < j.right.first ? j.left : j.right), t->start, name(t, wrong), on);
  else if (wrong >= 0)
    explain(t->trace, "In neither table does %s go to %s on %s.", t->start, name(t, wrong), on);
}

static void tell_merging(Telling *t, TableJoin j) {
  Moves first_moves = j.right.start_row;
  if (first_moves.count)
    ask_merged_cell(t, j);
  stack_mark(&t->stack, j.left, 0, MARK_READ);
  stack_mark(&t->stack, j.right, 0, MARK_READ);
  stack_add_moves(&t->stack, j.whole, first_moves);
  step_on_part(t->tree, j.whole.subtree,
               "The union %s may begin as either part does, so merge the two %s rows%s.",
               part_text(t, j.whole), t->start,
               first_moves.count ? ", cell by cell" : ". The second has no moves to add");
}

// Concatenation and repetition both give the accepting rows of the left table a q0 row: `next`'s.
static void ask_receivers(const Telling *t, TableJoin j, PartTable next, Ints receivers) {
  Context *ctx = t->ctx;
  const char *left = part_text(t, j.left);
  const char *sequel = j.right.subtree.regex ? part_text(t, next) : "another copy";
  Question question = {
      .prompt = j.right.subtree.regex
                    ? format(ctx,
                             "%s is followed by %s. Which rows of the first part get a copy "
                             "of the second's %s row?",
                             left, sequel, t->start)
                    : format(ctx, "For %s, which rows get a copy of the %s row?",
                             part_text(t, j.whole), t->start),
      .hint = format(ctx, "Where has the machine just finished reading a word of %s?", left)};
  int wrong = ask_rows(t, question, j.left, receivers);
  if (wrong >= 0 && ints_has(receivers, wrong))
    explain(t->trace, "%s accepts in the table for %s, so %s can begin there. You left it out.",
            name(t, wrong), left, sequel);
  else if (wrong >= 0)
    explain(t->trace, "%s does not accept in the table for %s, so it is too soon to begin %s.",
            name(t, wrong), left, sequel);
}

static void tell_copying(Telling *t, TableJoin j) {
  Context *ctx = t->ctx;
  bool repeats = !j.right.subtree.regex;
  PartTable next = repeats ? j.left : j.right;
  Ints receivers = repeats ? j.left.accepting : accepting_rows(t, j.left);
  // Copying q0's row to itself changes nothing, so there would be two right answers.
  if (next.start_row.count && !(repeats && j.left.start_accepts))
    ask_receivers(t, j, next, receivers);
  stack_mark(&t->stack, next, 0, MARK_READ);
  for (int i = 0; i < receivers.count; i++)
    stack_mark(&t->stack, j.left, receivers.items[i], MARK_READ);
  int added = stack_add_moves(&t->stack, j.whole, j.added) +
              stack_add_moves(&t->stack, j.whole, j.whole.start_row);
  const char *idea =
      repeats
          ? format(ctx, "In %s, another copy may begin wherever one ends", part_text(t, j.whole))
          : format(ctx, "Wherever %s ends, %s may begin", part_text(t, j.left), part_text(t, next));
  const char *action = format(ctx, "So add %s %s row to the accepting row%s %s",
                              repeats ? "the" : "the second part's", t->start,
                              receivers.count > 1 ? "s" : "", states_text(ctx, t->nfa, receivers));
  step_on_part(t->tree, j.whole.subtree, "%s. %s.", idea,
               added ? action : "Here that adds no move to the table");
}

// Why the state does or does not accept in the joined table.
static const char *acceptance_reason(const Telling *t, TableJoin j, int state) {
  Context *ctx = t->ctx;
  bool accepts = table_accepts(j.whole, state);
  if (!state)
    return format(ctx, "%s, so %s %s.", empty_word_text(t, j.whole), t->start,
                  accepts ? "accepts" : "does not accept");
  PartTable own = state <= j.left.last ? j.left : j.right;
  if (!table_accepts(own, state))
    return format(ctx, "%s did not accept in the table for %s, and has no reason to now.",
                  name(t, state), part_text(t, own));
  if (j.whole.subtree.regex->kind == REGEX_CONCAT && state <= j.left.last)
    return format(ctx, "At %s only %s has been read. %s, so %s %s.", name(t, state),
                  part_text(t, own), empty_word_text(t, j.right), name(t, state),
                  accepts ? "still accepts" : "stops accepting");
  return format(ctx, "%s ends a word of %s, and that ends a word of %s too, so it still accepts.",
                name(t, state), part_text(t, own), part_text(t, j.whole));
}

static const char *acceptance_rule(const Telling *t, TableJoin j) {
  switch (j.whole.subtree.regex->kind) {
  case REGEX_UNION:
    return "A word of either part will do, so every row that accepted still does";
  case REGEX_CONCAT:
    return format(t->ctx, "%s, so the first part's rows %s accepting", empty_word_text(t, j.right),
                  j.right.start_accepts ? "may go on" : "stop");
  case REGEX_STAR:
    return format(t->ctx, "A star always matches the empty word, so %s accepts", t->start);
  default:
    return "At least one copy is required, so the same rows accept as before";
  }
}

static void show_acceptance(const Telling *t, TableJoin j, int state) {
  if (table_accepts(j.left, state) == table_accepts(j.whole, state))
    return;
  stack_put_state(&t->stack, j.whole, state);
  stack_mark(&t->stack, j.whole, state, MARK_MADE);
}

static void tell_accepting(Telling *t, TableJoin j) {
  Context *ctx = t->ctx;
  Ints rows = accepting_rows(t, j.whole);
  const char *text = part_text(t, j.whole);
  Question question = {
      .prompt = format(ctx, "Which rows accept in the table for %s?", text),
      .hint = format(ctx,
                     "A row accepts if a whole word of %s can end there. Think of the empty "
                     "word too.",
                     text)};
  int wrong = ask_rows(t, question, j.whole, rows);
  if (wrong >= 0)
    explain(t->trace, "%s", acceptance_reason(t, j, wrong));
  if (j.right.subtree.regex)
    stack_remove_start(&t->stack, j.right);
  stack_put_caption(&t->stack, j.whole);
  show_acceptance(t, j, 0);
  for (int i = 0; i < j.left.accepting.count; i++)
    show_acceptance(t, j, j.left.accepting.items[i]);
  step_on_part(t->tree, j.whole.subtree, "%s. The table for %s accepts in %s.",
               acceptance_rule(t, j), text, rows.count ? states_text(ctx, t->nfa, rows) : "no row");
}

void narrate_composition(Trace *trace, const Composition *composition, const Regex *written) {
  Context *ctx = trace->ctx;
  Telling t = {.ctx = ctx, .trace = trace, .nfa = composition->nfa};
  t.tree = draw_given_regex(trace, composition->regex);
  t.stack = stack_new(trace, composition);
  t.start = name(&t, 0);
  step(trace, "the plan",
       "Each part of %s gets a small table, from the leaves up. All start in %s, which no move "
       "enters, so they can be joined without %ss.",
       subtree_text(ctx, subtree_at(written, 0)), t.start, epsilon_move_text(ctx));
  tell_powers(t.tree, written, composition->regex);
  for (int i = 0; i < composition->joinings.count && !failed(ctx); i++) {
    TableJoin joining = composition->joinings.items[i];
    if (!joining.left.subtree.regex) {
      tell_leaf(&t, joining);
      continue;
    }
    if (joining.whole.subtree.regex->kind == REGEX_UNION)
      tell_merging(&t, joining);
    else
      tell_copying(&t, joining);
    tell_accepting(&t, joining);
  }
}
