// Retells a finished subset construction in the order it was worked: the start, each cell row by
// row, and last the accepting rows.
#include "kinds/fa/panels.h"
#include "methods/finite/subset/parts.h"

typedef struct {
  Context *ctx;
  Trace *trace;
  Subsets *subsets;
  const Fa *nfa;
  const Dfa *dfa;
  bool lettered, has_epsilon;
  Panel source, table, result, working;
  Choices *states;
  int rows_found;
} Telling;

static Ints members(const Telling *t, int number) {
  return interned_ints(&t->subsets->sets, number);
}

static const char *row_text(const Telling *t, int number) {
  return as_name(t->ctx, t->dfa->names.items[number]);
}

// "{q0,q1}", or "B = {q0,q1}" when rows have letters.
static const char *row_label(const Telling *t, int number) {
  if (!t->lettered)
    return row_text(t, number);
  return format(t->ctx, "%s = %s", row_text(t, number),
                set_text(t->ctx, t->nfa, members(t, number)));
}

static const char *closure_sign(const Telling *t, const char *inside) {
  return format(t->ctx, "%s-closure(%s)", t->ctx->conventions.empty_word, inside);
}

static void add_row(Telling *t) {
  int number = t->rows_found++;
  unsigned flags = number == 0 ? STATE_START : 0;
  mark(put_row(t->table, number, row_label(t, number), flags), MARK_MADE);
  mark(put_node(t->result, number, row_text(t, number), flags), MARK_MADE);
}

static void tell_plan(Telling *t) {
  Context *ctx = t->ctx;
  t->source = draw_fa(t->trace, ROLE_INPUT, "nfa", t->has_epsilon ? NULL : "NFA", t->nfa);
  t->table = state_table_panel(t->trace, ROLE_WORK, "table", "DFA table");
  t->result = diagram_panel(t->trace, ROLE_RESULT, "dfa", "DFA");
  t->working = lines_panel(t->trace, ROLE_RESULT, "working", "Working");
  t->states = state_choices(t->source, t->nfa);
  for (int symbol = 0; symbol < t->dfa->symbol_count; symbol++)
    put_column(t->table, symbol, symbol_text(ctx, symbol));
  step(t->trace, "the plan",
       "This NFA has %s. Each row of the table will be a set of them: all the states the NFA "
       "could be in after some input.",
       count_text(ctx, fa_state_count(t->nfa), "state"));
}

static void tell_start(Telling *t) {
  Context *ctx = t->ctx;
  Ints start = ints_of(ctx, t->nfa->start), closed = members(t, 0);
  const char *start_text = state_text(ctx, t->nfa, t->nfa->start);
  Question question = {
      .prompt = "Which states make up the first row?",
      .hint = t->has_epsilon
                  ? format(ctx, "Take the start state, and all that it reaches by %s-moves alone.",
                           ctx->conventions.empty_word)
                  : "Before any input, the NFA is where the start arrow points."};
  int wrong = ask_set(t->trace, question, t->states, closed);
  if (wrong == t->nfa->start)
    explain(t->trace, "The NFA starts in %s, and %s is missing.", start_text, start_text);
  else if (wrong >= 0 && t->has_epsilon)
    explain(t->trace, "%s", wrong_closure_text(ctx, t->nfa, start, wrong));
  else if (wrong >= 0)
    explain(t->trace, "The NFA cannot be in %s before it has read anything.",
            state_text(ctx, t->nfa, wrong));

  mark_states(t->source, start, MARK_READ);
  mark_moves(t->source, t->nfa, closed, EPSILON, MARK_READ);
  add_row(t);
  mark(put_line(t->working, 0, "start =",
                t->has_epsilon
                    ? format(ctx, "%s = %s", closure_sign(t, start_text), row_label(t, 0))
                    : row_label(t, 0),
                ""),
       MARK_MADE);
  const char *added = closure_adds_text(ctx, t->nfa, start, closed);
  step(t->trace, "the start", "The NFA starts in %s%s, so the first row is %s.", start_text,
       added ? format(ctx, " and %s", added) : "", row_label(t, 0));
}

// The cell as one writes it in an exam: δ({p,q}, a) = {r} ∪ ∅ = {r}.
static void put_working(Telling *t, int number, int symbol) {
  Context *ctx = t->ctx;
  Ints from = members(t, number);
  int target = dfa_next(t->dfa, number, symbol);
  Strings parts = {0}, chain = {0};
  for (int i = 0; i < from.count; i++)
    PUSH(ctx, &parts, set_text(ctx, t->nfa, fa_targets(ctx, t->nfa, from.items[i], symbol)));
  if (t->has_epsilon && from.count)
    PUSH(ctx, &chain, closure_sign(t, join(ctx, parts, " ∪ ")));
  else if (from.count > 1)
    PUSH(ctx, &chain, join(ctx, parts, " ∪ "));
  PUSH(ctx, &chain, set_text(ctx, t->nfa, members(t, target)));
  if (t->lettered)
    PUSH(ctx, &chain, row_text(t, target));
  mark(put_line(t->working, 1 + number * t->dfa->symbol_count + symbol,
                format(ctx, "δ(%s, %s) =", row_text(t, number), symbol_text(ctx, symbol)),
                join(ctx, chain, " = "), ""),
       MARK_MADE);
}

static void ask_cell(Telling *t, int number, int symbol) {
  Context *ctx = t->ctx;
  Ints from = members(t, number);
  const char *on = symbol_text(ctx, symbol);
  Question question = {
      .prompt = format(ctx, "Where can the NFA go from %s on %s?", row_label(t, number), on),
      .hint = format(ctx, "Follow every %s-arrow out of %s, and collect where they end%s.", on,
                     states_text(ctx, t->nfa, from),
                     t->has_epsilon ? format(ctx, ". Then follow %s-moves as far as they go",
                                             ctx->conventions.empty_word)
                                    : ""),
      .target = cell(t->table, number, symbol),
      .subject = row(t->table, number)};
  if (!from.count)
    question.hint = "This row holds no states, so there are no arrows to follow.";
  int wrong = ask_set(t->trace, question, t->states, members(t, dfa_next(t->dfa, number, symbol)));
  if (wrong >= 0)
    explain(t->trace, "%s", wrong_target_text(ctx, t->nfa, from, symbol, wrong));
}

static const char *novelty_text(const Telling *t, int number, int target) {
  bool is_empty = !members(t, target).count;
  if (target == t->rows_found && t->lettered)
    return format(t->ctx, "That set is new: call it %s%s.", row_text(t, target),
                  is_empty ? ", the trap" : "");
  if (target == t->rows_found)
    return is_empty ? "The empty set gets a row like any other: it is the trap."
                    : "That set is new, so it gets a row.";
  if (target == number)
    return "That is this same row: a loop.";
  return t->lettered ? format(t->ctx, "That is row %s.", row_text(t, target))
                     : "That set already has a row.";
}

static const char *cell_sentence(const Telling *t, int number, int symbol, Ints moved) {
  Context *ctx = t->ctx;
  int target = dfa_next(t->dfa, number, symbol);
  Ints from = members(t, number), to = members(t, target);
  const char *on = symbol_text(ctx, symbol), *result = set_text(ctx, t->nfa, to);
  if (!from.count)
    return format(ctx, "The empty set has no state to move from, so on %s it stays %s.", on,
                  result);
  const char *added = closure_adds_text(ctx, t->nfa, moved, to);
  return format(
      ctx, "On %s, %s%s, so the cell is %s. %s", on, all_go_text(ctx, t->nfa, from, symbol),
      added ? format(ctx, ". Then %s", added) : "", result, novelty_text(t, number, target));
}

static void tell_cell(Telling *t, int number, int symbol) {
  int target = dfa_next(t->dfa, number, symbol);
  Ints from = members(t, number), moved = move_of(&t->subsets->closer, from, symbol);
  const char *sentence = cell_sentence(t, number, symbol, moved);
  ask_cell(t, number, symbol);

  mark_states(t->source, from, MARK_READ);
  mark_moves(t->source, t->nfa, from, symbol, MARK_READ);
  mark_moves(t->source, t->nfa, members(t, target), EPSILON, MARK_READ);
  mark(row(t->table, number), MARK_READ);
  mark(column(t->table, symbol), MARK_READ);
  mark(node(t->result, number), MARK_READ);

  mark(put_cell(t->table, number, symbol, row_text(t, target)), MARK_MADE);
  if (target == t->rows_found)
    add_row(t);
  mark(put_move(t->result, (Move){number, symbol, target}), MARK_MADE);
  put_working(t, number, symbol);
  step(t->trace, "filling rows", "%s", sentence);
}

static void ask_accepting(Telling *t, Ints accepting_rows) {
  Context *ctx = t->ctx;
  Choices *rows = choices_new(t->trace);
  for (int number = 0; number < t->rows_found && !failed(ctx); number++)
    choices_add(rows, row_text(t, number), (Item[]){row(t->table, number), node(t->result, number)},
                2);
  Question question = {
      .prompt = "Which rows accept?",
      .hint = "One accepting member is enough. Look for the NFA's double circles in each set."};
  int wrong = ask_set(t->trace, question, rows, accepting_rows);
  if (wrong < 0)
    return;
  Ints inside = fa_accepting(ctx, t->nfa, members(t, wrong));
  if (inside.count)
    explain(t->trace, "%s holds the accepting state %s, so that row accepts too.",
            row_label(t, wrong), state_text(ctx, t->nfa, inside.items[0]));
  else
    explain(t->trace, "%s holds no accepting state, so it does not accept.", row_label(t, wrong));
}

static void tell_accepting(Telling *t) {
  Context *ctx = t->ctx;
  Ints accepting = fa_all_accepting(ctx, t->nfa);
  Ints accepting_rows = ints_where(ctx, t->dfa->accept, true);
  for (int number = 0; number < t->rows_found && !failed(ctx); number++) {
    bool accepts = t->dfa->accept.items[number];
    unsigned flags = (number == 0 ? STATE_START : 0) | (accepts ? STATE_ACCEPT : STATE_REJECT);
    Item in_table = put_row(t->table, number, row_label(t, number), flags);
    if (accepts) {
      mark(in_table, MARK_MADE);
      mark(put_node(t->result, number, row_text(t, number), flags), MARK_MADE);
    }
  }
  ask_accepting(t, accepting_rows);
  mark_states(t->source, accepting, MARK_READ);
  if (!accepting.count)
    step(t->trace, "accepting rows",
         "Every row is full. The NFA has no accepting state, so no row accepts.");
  else
    step(t->trace, "accepting rows",
         "Every row is full. One accepting run is enough, so a row accepts if it holds %s%s: that "
         "is %s.",
         accepting.count > 1 ? "any of the NFA's accepting states, " : "the accepting state ",
         states_text(ctx, t->nfa, accepting),
         share_text(ctx, accepting_rows.count, t->rows_found, "row"));
}

void narrate_subsets(Trace *trace, Subsets *subsets, SubsetNaming naming) {
  const Fa *nfa = subsets->closer.fa;
  Telling t = {.ctx = trace->ctx,
               .trace = trace,
               .subsets = subsets,
               .nfa = nfa,
               .dfa = &subsets->dfa,
               .lettered = naming == NAMED_BY_LETTERS,
               .has_epsilon = fa_has_epsilon(nfa)};
  tell_plan(&t);
  tell_start(&t);
  for (int number = 0; number < t.rows_found; number++)
    for (int symbol = 0; symbol < t.dfa->symbol_count && !failed(t.ctx); symbol++)
      tell_cell(&t, number, symbol);
  tell_accepting(&t);
}
