// What both methods of minimisation tell last: the DFA with a state for each class.
#include "kinds/fa/text.h"
#include "methods/finite/minimize/merging/merging.h"
#include "trace/panels.h"

enum { MOST_MOVES_TOLD_SINGLY = 40 };

typedef struct {
  Context *ctx;
  Trace *trace;
  const DfaView *old;
  DfaView merged;
  Groups groups;
  Choices *states;
} Telling;

static const char *new_text(const Telling *t, int state) {
  return state_text(t->ctx, t->merged.fa, state);
}

static const char *old_text(const Telling *t, int state) {
  return state_text(t->ctx, t->old->fa, state);
}

static int first_member(const Telling *t, int state) {
  return t->groups.items[state].items[0];
}

static void tell_nothing_merges(const Telling *t) {
  view_put_all(&t->merged);
  for (int state = 0; state < t->groups.count; state++)
    view_mark_state(&t->merged, state, MARK_MADE);
  step(t->trace, "merging", "Nothing can be merged, so this DFA with %s is the minimal one.",
       count_text(t->ctx, t->groups.count, "state"));
}

static void tell_states(const Telling *t) {
  Context *ctx = t->ctx;
  view_put_states(&t->merged, STATE_START);
  int example = -1;
  for (int state = t->groups.count - 1; state >= 0; state--) {
    view_mark_state(&t->merged, state, MARK_MADE);
    if (t->groups.items[state].count > 1)
      example = state;
  }
  step(t->trace, "merging",
       "Each group becomes one state, so %d states become %d: %s stands for %s. The start is the "
       "group of the old start, %s.",
       fa_state_count(t->old->fa), t->groups.count, new_text(t, example),
       states_text(ctx, t->old->fa, t->groups.items[example]), old_text(t, t->old->fa->start));
}

static void tell_move(const Telling *t, Move move) {
  Context *ctx = t->ctx;
  Move old = view_move(t->old, first_member(t, move.from), move.symbol);
  const char *from = new_text(t, move.from), *on = symbol_text(ctx, move.symbol);
  const char *goes = goes_text(ctx, t->old->fa, old.from, move.symbol);
  Question question = {
      .prompt = format(ctx, "In the new DFA, where does %s go on %s?", from, on),
      .hint = format(ctx, "See where %s goes on %s in the old DFA, and find that state's group.",
                     old_text(t, old.from), on),
      .target = cell(t->merged.table, move.from, move.symbol),
      .subject = row(t->merged.table, move.from)};
  int wrong = ask_one(t->trace, question, t->states, move.to);
  if (wrong >= 0)
    explain(t->trace, "On %s, %s, and %s does not stand for %s.", on, goes, new_text(t, wrong),
            old_text(t, old.to));

  Ints members = t->groups.items[move.from];
  for (int i = 0; i < members.count; i++)
    view_mark_move(t->old, view_move(t->old, members.items[i], move.symbol), MARK_READ);
  view_put_move(&t->merged, move);
  view_mark_move(&t->merged, move, MARK_MADE);
  const char *any =
      members.count > 1 ? format(ctx, "The members of %s move alike, so take any one. ", from) : "";
  if (members.count == 1 && t->groups.items[move.to].count == 1)
    step(t->trace, "new moves", "On %s, %s, just as before.", on, goes);
  else
    step(t->trace, "new moves", "%sOn %s, %s, so in the new DFA %s.", any, on, goes,
         goes_text(ctx, t->merged.fa, move.from, move.symbol));
}

static void tell_moves(const Telling *t) {
  const Moves *moves = &t->merged.fa->moves;
  if (moves->count > MOST_MOVES_TOLD_SINGLY) {
    for (int i = 0; i < moves->count && !failed(t->ctx); i++) {
      view_put_move(&t->merged, moves->items[i]);
      view_mark_move(&t->merged, moves->items[i], MARK_MADE);
    }
    step(t->trace, "new moves",
         "Any member can speak for its group. Each new state takes the moves of its first member, "
         "with every target replaced by that target's group.");
    return;
  }
  for (int i = 0; i < moves->count && !failed(t->ctx); i++)
    tell_move(t, moves->items[i]);
}

static void tell_accepting(const Telling *t) {
  Context *ctx = t->ctx;
  Ints accepting = fa_all_accepting(ctx, t->merged.fa);
  Question question = {.prompt = "Which of the new states accept?",
                       .hint = "The members of a group all accept or all reject. Look at one."};
  int wrong = ask_set(t->trace, question, t->states, accepting);
  if (wrong >= 0)
    explain(t->trace,
            ints_has(accepting, wrong) ? "%s accepts in the old DFA, so %s does, and is missing."
                                       : "%s rejects in the old DFA, so %s rejects too.",
            old_text(t, first_member(t, wrong)), new_text(t, wrong));
  view_put_states(&t->merged, STATE_START | STATE_ACCEPT | STATE_REJECT);
  for (int i = 0; i < accepting.count; i++) {
    view_mark_state(&t->merged, accepting.items[i], MARK_MADE);
    view_mark_state(t->old, first_member(t, accepting.items[i]), MARK_READ);
  }
  step(t->trace, "accepting states",
       "The members of a group all accept or all reject, so a new state does as they do. Here %s "
       "%s.",
       accepting.count ? states_text(ctx, t->merged.fa, accepting) : "none",
       accepting.count > 1 ? "accept" : "accepts");
}

void narrate_merging(const DfaView *view, Ints classes, const Fa *merged) {
  Telling t = {.ctx = view->trace->ctx,
               .trace = view->trace,
               .old = view,
               .merged = view_new(view->trace, ROLE_WORK, "minimal", "Minimal DFA", merged),
               .groups = groups_of(view->trace->ctx, classes)};
  if (t.groups.count == classes.count) {
    tell_nothing_merges(&t);
  } else {
    t.states = view_choices(&t.merged);
    tell_states(&t);
    tell_moves(&t);
    tell_accepting(&t);
  }
  // This falls to the next step, the check, and brings the result's tab to the front there.
  mark(t.merged.drawn ? node(t.merged.diagram, merged->start) : row(t.merged.table, merged->start),
       MARK_READ);
}
