// What both methods of minimisation tell first: the DFA, its unreachable states and its trap.
#include "algorithms/automata/search.h"
#include "kinds/fa/text.h"
#include "methods/finite/minimize/merging/merging.h"
#include "trace/panels.h"

// The sets behind the letters mean something only to a student who wrote the NFA.
static void list_subsets(const DfaView *view, const Prepared *prepared) {
  Context *ctx = view->trace->ctx;
  Panel sets = lines_panel(view->trace, ROLE_INPUT, "subsets", "Sets of NFA states");
  for (int state = 0; state < fa_state_count(view->fa) && !failed(ctx); state++)
    put_line(sets, state, format(ctx, "%s =", state_text(ctx, view->fa, state)),
             set_text(ctx, prepared->given, interned_ints(&prepared->subsets->sets, state)), "");
}

static void tell_conversion(const DfaView *view, const Prepared *prepared, const char *given_as) {
  const char *size = count_text(view->trace->ctx, fa_state_count(view->fa), "state");
  if (given_as) {
    step(view->trace, "making a DFA",
         "This method needs a DFA, and this is %s. Making it an NFA and then applying the "
         "subset construction gives this DFA with %s.",
         given_as, size);
    return;
  }
  list_subsets(view, prepared);
  step(view->trace, "making a DFA",
       "This method needs a DFA, and this is an NFA. The subset construction turns it into "
       "this DFA with %s, all reachable from the start.",
       size);
}

static void ask_unreachable(const DfaView *view, Ints dropped) {
  Context *ctx = view->trace->ctx;
  const char *start = state_text(ctx, view->fa, view->fa->start);
  Question question = {
      .prompt = "Which states, if any, can never be reached from the start?",
      .hint = format(ctx, "Tick %s, then every state that a ticked state goes to. What is left?",
                     start)};
  int wrong = ask_set(view->trace, question, view_choices(view), dropped);
  if (wrong < 0)
    return;
  const char *name = state_text(ctx, view->fa, wrong);
  if (ints_has(dropped, wrong))
    explain(view->trace, "No path leads from %s to %s, so %s belongs in your answer.", start, name,
            name);
  else if (wrong == view->fa->start)
    explain(view->trace, "%s is the start: the machine is there before it reads anything.", name);
  else
    explain(view->trace, "The word %s leads from %s to %s, so %s can be reached.",
            word_text(ctx, fa_word_between(ctx, view->fa, view->fa->start, wrong)), start, name,
            name);
}

static void tell_unreachable(const DfaView *view, Ints dropped) {
  Context *ctx = view->trace->ctx;
  const char *start = state_text(ctx, view->fa, view->fa->start);
  ask_unreachable(view, dropped);
  view_mark_state(view, view->fa->start, MARK_READ);
  for (int i = 0; i < dropped.count && !failed(ctx); i++) {
    Moves moves = fa_moves(view->fa, dropped.items[i]);
    for (int m = 0; m < moves.count; m++)
      view_mark_move(view, moves.items[m], MARK_REMOVED);
    view_mark_state(view, dropped.items[i], MARK_REMOVED);
  }
  if (dropped.count)
    step(view->trace, "unreachable states",
         "No word leads from %s to %s. A state that is never visited decides nothing, so %s "
         "dropped.",
         start, states_text(ctx, view->fa, dropped), dropped.count > 1 ? "they are" : "it is");
  else
    step(view->trace, "unreachable states",
         "Every state can be reached from the start, %s, so there is none to drop.", start);
}

// The same panels, now speaking of the prepared DFA. The trap's row comes after all given ones.
static DfaView renumbered(DfaView view, const Prepared *prepared, const Fa *fa) {
  view.fa = fa;
  view.numbers = (Ints){0};
  for (int number = 0; view.numbers.count < fa_state_count(fa); number++)
    if (!ints_has(prepared->dropped, number))
      PUSH(view.trace->ctx, &view.numbers, number);
  if (prepared->trap >= 0)
    view.numbers.items[prepared->trap] = fa_state_count(prepared->given);
  return view;
}

static void ask_incomplete(const DfaView *view, int trap, Moves missing) {
  Context *ctx = view->trace->ctx;
  Choices *states = choices_new(view->trace);
  for (int state = 0; state < trap; state++)
    view_offer(view, states, state, (Item){0});
  Ints incomplete = {0};
  for (int i = 0; i < missing.count; i++)
    if (!ints_has(incomplete, missing.items[i].from))
      PUSH(ctx, &incomplete, missing.items[i].from);
  Question question = {.prompt = "Comparing states needs every move. Which states lack one?",
                       .hint = "Each row of the table needs an entry under every symbol."};
  int wrong = ask_set(view->trace, question, states, incomplete);
  if (wrong < 0)
    return;
  const char *name = state_text(ctx, view->fa, wrong);
  explain(view->trace, "%s has a move on every symbol.", name);
  for (int i = missing.count - 1; i >= 0; i--)
    if (missing.items[i].from == wrong)
      explain(view->trace, "%s has no move on %s, so it is one of them.", name,
              symbol_text(ctx, missing.items[i].symbol));
}

static void tell_trap(const DfaView *view, int trap) {
  Context *ctx = view->trace->ctx;
  Moves missing = {0};
  view_put_state(view, trap, STATE_REJECT);
  view_mark_state(view, trap, MARK_MADE);
  for (int i = 0; i < view->fa->moves.count && !failed(ctx); i++) {
    Move move = view->fa->moves.items[i];
    if (move.to != trap)
      continue;
    view_put_move(view, move);
    view_mark_move(view, move, MARK_MADE);
    if (move.from != trap)
      PUSH(ctx, &missing, move);
  }
  if (failed(ctx))
    return;
  ask_incomplete(view, trap, missing);
  step(view->trace, "the trap",
       "%s has no move on %s%s to an added state, %s, which rejects and is never left.",
       state_text(ctx, view->fa, missing.items[0].from), symbol_text(ctx, missing.items[0].symbol),
       missing.count > 1 ? format(ctx, ", one of %d missing moves. They now go", missing.count)
                         : ". That move now goes",
       state_text(ctx, view->fa, trap));
}

DfaView narrate_preparation(Trace *trace, const Prepared *prepared, const char *given_as) {
  const Fa *fa = dfa_as_fa(trace->ctx, prepared->dfa);
  if (!fa)
    return (DfaView){0};
  DfaView view =
      view_new(trace, ROLE_INPUT, "dfa", "DFA", prepared->subsets ? fa : prepared->given);
  view_put_all(&view);
  if (prepared->subsets) {
    tell_conversion(&view, prepared, given_as);
    return view;
  }
  step(trace, "the plan",
       "This DFA has %s. Two states can be merged if no word tells them apart: if every word is "
       "accepted from both or rejected from both.",
       count_text(trace->ctx, fa_state_count(view.fa), "state"));
  tell_unreachable(&view, prepared->dropped);
  view = renumbered(view, prepared, fa);
  if (prepared->trap >= 0)
    tell_trap(&view, prepared->trap);
  return view;
}
