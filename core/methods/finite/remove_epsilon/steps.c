// Retells the removal of ε-moves: the closures, then a strip for each cell of the new table, and
// last the accepting states. One strip is reused, with a line for each member of the closure.
#include "methods/finite/remove_epsilon/steps.h"

#include "kinds/fa/closure.h"
#include "kinds/fa/panels.h"
#include "methods/finite/epsilon_closure/steps.h"
#include "trace/panels.h"

enum { BEFORE, ON_SYMBOL, AFTER, STRIP_COLUMNS };

typedef struct {
  Context *ctx;
  Trace *trace;
  const Fa *fa, *result;
  Closures closures;
  Closer closer;
  const char *empty;
  Panel source, strip, table, diagram;
  Choices *states;
  int strip_lines; // the most that any strip has used
} Telling;

static const char *name_of(const Telling *t, int state) {
  return state_text(t->ctx, t->fa, state);
}

static void tell_plan(Telling *t) {
  t->source = draw_fa(t->trace, ROLE_INPUT, "machine", NULL, t->fa);
  step(t->trace, "the plan",
       fa_has_epsilon(t->fa)
           ? "The states will stay as they are, and new moves will do the work of the %s-moves. "
             "First list each state's closure: all it reaches without reading."
           : "This machine has no %s-moves, so the method will give it back unchanged. It starts "
             "with each state's closure.",
       t->empty);
}

static void put_states(const Telling *t, unsigned shown_flags) {
  for (int state = 0; state < t->closures.count && !failed(t->ctx); state++) {
    unsigned flags = state_flags(t->result, state) & shown_flags;
    put_row(t->table, state, name_of(t, state), flags);
    put_node(t->diagram, state, name_of(t, state), flags);
  }
}

static void tell_new_table(Telling *t) {
  t->strip = table_panel(t->trace, ROLE_WORK, "strip", "Strip", "from");
  t->table = state_table_panel(t->trace, ROLE_RESULT, "table", "New table");
  t->diagram = diagram_panel(t->trace, ROLE_RESULT, "nfa", "New NFA");
  t->states = state_choices(t->source, t->fa);
  put_states(t, STATE_START);
  for (int symbol = 0; symbol < symbol_count(t->ctx); symbol++)
    mark(put_column(t->table, symbol, symbol_text(t->ctx, symbol)), MARK_MADE);
  step(t->trace, "the new table",
       "The new table has the same rows and no %s column. Each cell takes three stages: the "
       "closure, then the symbol, then the closure again.",
       t->empty);
}

// Writes the first two columns, over whatever the last strip left.
static void begin_strip(Telling *t, int state, int symbol) {
  Context *ctx = t->ctx;
  Ints closure = t->closures.items[state];
  const char *closure_heading = format(ctx, "%s-closure", t->empty);
  put_column(t->strip, BEFORE, closure_heading);
  put_column(t->strip, ON_SYMBOL, format(ctx, "on %s", symbol_text(ctx, symbol)));
  put_column(t->strip, AFTER, closure_heading);
  if (closure.count > t->strip_lines)
    t->strip_lines = closure.count;
  for (int i = 0; i < t->strip_lines && !failed(ctx); i++) {
    put_row(t->strip, i, i ? "" : name_of(t, state), 0);
    for (int stage = i < closure.count ? AFTER : BEFORE; stage < STRIP_COLUMNS; stage++)
      put_cell(t->strip, i, stage, "");
    if (i >= closure.count)
      continue;
    Ints moved = fa_targets(ctx, t->fa, closure.items[i], symbol);
    put_cell(t->strip, i, BEFORE, name_of(t, closure.items[i]));
    mark(put_cell(t->strip, i, ON_SYMBOL, set_text(ctx, t->fa, moved)), MARK_MADE);
  }
  mark_states(t->source, closure, MARK_READ);
  mark_moves(t->source, t->fa, closure, symbol, MARK_READ);
}

// Writes the third column, and collects it into the new table.
static void finish_strip(Telling *t, int state, int symbol, Ints targets) {
  Context *ctx = t->ctx;
  Ints closure = t->closures.items[state];
  for (int i = 0; i < closure.count && !failed(ctx); i++) {
    Ints closed = closure_of(&t->closer, fa_targets(ctx, t->fa, closure.items[i], symbol));
    mark(put_cell(t->strip, i, AFTER, set_text(ctx, t->fa, closed)), MARK_MADE);
  }
  mark(put_cell(t->table, state, symbol, set_text(ctx, t->fa, targets)), MARK_MADE);
  for (int i = 0; i < targets.count && !failed(ctx); i++)
    mark(put_move(t->diagram, (Move){state, symbol, targets.items[i]}), MARK_MADE);
}

static void ask_symbol_stage(Telling *t, int state, int symbol, Ints moved) {
  Context *ctx = t->ctx;
  Ints closure = t->closures.items[state];
  const char *on = symbol_text(ctx, symbol), *set = set_text(ctx, t->fa, closure);
  Question question = {
      .prompt = format(ctx, "The closure of %s is %s. Where does one %s-arrow lead from there?",
                       name_of(t, state), set, on),
      .hint = format(ctx, "Follow the %s-arrows out of %s, and no %s-moves yet. There may be none.",
                     on, states_text(ctx, t->fa, closure), t->empty),
      .subject = node(t->source, state)};
  int wrong = ask_set(t->trace, question, t->states, moved);
  if (wrong < 0)
    return;
  if (!ints_has(moved, wrong) && ints_has(fa_targets(ctx, t->result, state, symbol), wrong))
    explain(t->trace, "%s is reached only by %s-moves after the %s. Keep it for the next column.",
            name_of(t, wrong), t->empty, on);
  else
    explain(t->trace, "%s", wrong_target_text(ctx, t->fa, closure, symbol, wrong));
}

static void tell_last_stage(Telling *t, int state, int symbol, Ints moved) {
  Context *ctx = t->ctx;
  Ints targets = fa_targets(ctx, t->result, state, symbol);
  const char *on = symbol_text(ctx, symbol), *reached = set_text(ctx, t->fa, moved);
  Question question = {
      .prompt = format(ctx, "Now close %s. What goes in the new table for %s on %s?", reached,
                       name_of(t, state), on),
      .hint = format(ctx, "Collect the closure of every state in the middle column: here, of %s.",
                     states_text(ctx, t->fa, moved)),
      .target = cell(t->table, state, symbol)};
  int wrong = ask_set(t->trace, question, t->states, targets);
  if (wrong >= 0)
    explain(t->trace, "%s", wrong_closure_text(ctx, t->fa, moved, wrong));
  const char *added = closure_adds_text(ctx, t->fa, moved, targets);
  if (added) { // otherwise a phone, with room for one, had better show the new table
    mark_states(t->source, targets, MARK_READ);
    mark_moves(t->source, t->fa, targets, EPSILON, MARK_READ);
  }
  finish_strip(t, state, symbol, targets);
  step(t->trace, "filling cells", "From %s, %s. So the cell for %s on %s is %s.", reached,
       added ? added : format(ctx, "%s-moves add nothing", t->empty), name_of(t, state), on,
       set_text(ctx, t->fa, targets));
}

static void tell_cell(Telling *t, int state, int symbol) {
  Context *ctx = t->ctx;
  Ints closure = t->closures.items[state], moved = move_of(&t->closer, closure, symbol);
  ask_symbol_stage(t, state, symbol, moved);
  begin_strip(t, state, symbol);
  if (!moved.count)
    finish_strip(t, state, symbol, moved);
  step(t->trace, "filling cells", "The closure of %s is %s. On %s, %s%s.", name_of(t, state),
       set_text(ctx, t->fa, closure), symbol_text(ctx, symbol),
       all_go_text(ctx, t->fa, closure, symbol), moved.count ? "" : ", so the cell is empty");
  if (moved.count)
    tell_last_stage(t, state, symbol, moved);
}

static void ask_accepting(const Telling *t, Ints accepting) {
  Context *ctx = t->ctx;
  Choices *rows = choices_new(t->trace);
  for (int state = 0; state < t->closures.count && !failed(ctx); state++)
    choices_add(rows, name_of(t, state),
                (Item[]){row(t->table, state), node(t->diagram, state), node(t->source, state)}, 3);
  Question question = {.prompt = "Which states of the new NFA accept?",
                       .hint =
                           "From which states could the old machine accept with no more input?"};
  int wrong = ask_set(t->trace, question, rows, accepting);
  if (wrong < 0)
    return;
  Ints closure = t->closures.items[wrong], inside = fa_accepting(ctx, t->fa, closure);
  if (t->fa->accept.items[wrong])
    explain(t->trace, "%s accepted before, so it still does. You left it out.", name_of(t, wrong));
  else if (inside.count)
    explain(t->trace, "%s reaches the accepting state %s by %s-moves alone, so it now accepts too.",
            name_of(t, wrong), name_of(t, inside.items[0]), t->empty);
  else
    explain(t->trace, "The closure of %s is %s, which holds no accepting state.", name_of(t, wrong),
            set_text(ctx, t->fa, closure));
}

static void tell_accepting(const Telling *t) {
  Context *ctx = t->ctx;
  Ints accepting = fa_all_accepting(ctx, t->result), before = fa_all_accepting(ctx, t->fa);
  Ints gained = ints_without(ctx, accepting, before);
  ask_accepting(t, accepting);
  put_states(t, STATE_START | STATE_ACCEPT | STATE_REJECT);
  mark_states(t->source, before, MARK_READ);
  mark_states(t->diagram, accepting, MARK_MADE);
  for (int i = 0; i < accepting.count; i++)
    mark(row(t->table, accepting.items[i]), MARK_MADE);
  const char *old = states_text(ctx, t->fa, before);
  const char *outcome = !before.count  ? "This machine has none"
                        : gained.count ? format(ctx, "So besides %s, the new NFA accepts in %s",
                                                old, states_text(ctx, t->fa, gained))
                                       : format(ctx, "Here that is still only %s", old);
  step(t->trace, "accepting states",
       "A state accepts if its closure holds an accepting state, which it could reach without "
       "reading. %s.",
       outcome);
}

void narrate_epsilon_removal(Trace *trace, const Fa *fa, Closures closures, const Fa *result) {
  Telling t = {.ctx = trace->ctx,
               .trace = trace,
               .fa = fa,
               .result = result,
               .closures = closures,
               .closer = closer_new(trace->ctx, fa),
               .empty = trace->ctx->conventions.empty_word};
  tell_plan(&t);
  narrate_closures(t.source, fa, closures);
  tell_new_table(&t);
  for (int state = 0; state < closures.count; state++)
    for (int symbol = 0; symbol < symbol_count(t.ctx) && !failed(t.ctx); symbol++)
      tell_cell(&t, state, symbol);
  tell_accepting(&t);
}
