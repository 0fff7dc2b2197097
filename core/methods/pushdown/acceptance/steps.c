// Retells a change in the way of accepting: the marker, the old moves, and then the new last state
// with the moves into it.
#include "methods/pushdown/acceptance/steps.h"

#include "kinds/pda/panels.h"
#include "kinds/pda/questions.h"
#include "trace/panels.h"
#include "trace/typed_choices.h"

typedef struct {
  Context *ctx;
  Trace *trace;
  const Pda *source, *result;
  Panel given, diagram;
  PdaTable *table;
  int last; // the new state that is not the start
  const char *marker, *old_bottom, *last_text;
} Telling;

static void show_move(Telling *t, int move) {
  mark(put_pda_edge(t->diagram, t->result, move), MARK_MADE);
  mark(put_pda_cell(t->table, move), MARK_MADE);
}

// The moves into the last state: its own loops, or those from the old states.
static int show_last_moves(Telling *t, bool loops) {
  int count = 0;
  for (int move = t->source->moves.count + 1; move < t->result->moves.count; move++)
    if ((t->result->moves.items[move].from == t->last) == loops && spend(t->ctx, 50)) {
      show_move(t, move);
      count++;
    }
  return count;
}

static void tell_plan(Telling *t) {
  t->table = draw_blank_pda_table(t->trace, ROLE_WORK, "table", "New table", t->result);
  t->diagram = diagram_panel(t->trace, ROLE_RESULT, "result", "New PDA");
  step(t->trace, "the plan", "%s",
       t->source->by_empty_stack
           ? "This PDA accepts by empty stack. No move can test for an empty stack, so we put a "
             "marker underneath, and go to an accepting state when the marker shows."
           : "This PDA accepts by final state. The new one will clear its stack from there. A "
             "marker underneath keeps the old moves from emptying it by accident.");
}

static void ask_opening(Telling *t) {
  Context *ctx = t->ctx;
  Pda *draft = pda_copy(ctx, t->result);
  PdaMove move = t->result->moves.items[0];
  int *push = move.push.items;
  Candidates candidates = {0};
  candidates_add(ctx, &candidates, pda_move_text(ctx, t->result, 0), NULL);
  move.push = (Ints){(int[]){push[1], push[0]}, 2, 2};
  add_move_slip(
      ctx, &candidates, draft, move,
      "The leftmost symbol is the top, so that puts %s above %s. The marker belongs underneath.",
      t->marker, t->old_bottom);
  move.push = ints_of(ctx, push[0]);
  add_move_slip(ctx, &candidates, draft, move,
                "That pops %s and does not put it back, so the marker is lost.", t->marker);
  move.push = ints_of(ctx, push[1]);
  add_move_slip(ctx, &candidates, draft, move,
                "The old machine starts with %s on its stack, and that move does not put it there.",
                t->old_bottom);
  Question question = {
      .prompt = format(ctx,
                       "The new PDA starts in %s with only the marker %s on its stack. What "
                       "is its first move?",
                       pda_state_text(ctx, t->result, 0), t->marker),
      .hint = "The old machine must find the stack it expects, and the marker must stay. The "
              "leftmost symbol pushed ends up on top.",
      .target = pda_cell(t->table, 0)};
  ask_spelt_candidates(t->trace, question, candidates);
}

static void tell_marker(Telling *t) {
  int old_start = t->source->start;
  ask_opening(t);
  mark(node(t->given, old_start), MARK_READ);
  mark(put_pda_state(t->diagram, t->result, 0), MARK_MADE);
  put_pda_state(t->diagram, t->result, old_start + 1);
  show_move(t, 0);
  step(t->trace, "the marker",
       "Start in a new state %s with a new marker %s on the stack. Its only move reads nothing, "
       "puts %s on top of the marker, and goes to the old start %s.",
       pda_state_text(t->ctx, t->result, 0), t->marker, t->old_bottom,
       pda_state_text(t->ctx, t->source, old_start));
}

static void tell_old_moves(Telling *t) {
  for (int state = 1; state < t->last && !failed(t->ctx); state++)
    put_pda_state(t->diagram, t->result, state);
  for (int move = 0; move < t->source->moves.count && !failed(t->ctx); move++) {
    mark(pda_edge(t->given, t->source, move), MARK_READ);
    show_move(t, move + 1);
  }
  const char *unmarked = t->source->by_empty_stack ? "" : " No state is marked as accepting now.";
  if (t->source->moves.count)
    step(t->trace, "the old moves",
         "Keep every old move. None of them pops %s, so it comes to the top just when the old "
         "stack would be empty.%s",
         t->marker, unmarked);
  else
    step(t->trace, "the old moves", "The old machine has no moves to copy.%s", unmarked);
}

static Choices *stack_choices(Telling *t) {
  Choices *choices = choices_new(t->trace);
  for (int top = 0; top < pda_stack_symbol_count(t->result) && spend(t->ctx, 50); top++)
    choices_add(choices, stack_symbol_text(t->ctx, t->result, top), NULL, 0);
  return choices;
}

// Returns a state of the source that is wrongly in or out, or -1.
static int ask_senders(Telling *t, Ints senders, const char *hint) {
  Choices *states =
      pda_state_choices(t->given, t->source, ints_range(t->ctx, pda_state_count(t->source)));
  Question question = {
      .prompt = format(t->ctx, "Which of the old states get a move to %s?", t->last_text),
      .hint = hint};
  int wrong = ask_set(t->trace, question, states, senders);
  for (int i = 0; i < senders.count && !failed(t->ctx); i++)
    mark(node(t->given, senders.items[i]), MARK_MADE); // not read, or a hint would light them
  return wrong;
}

static const char *old_states_text(const Telling *t, Ints states) {
  Strings names = {0};
  for (int i = 0; i < states.count && spend(t->ctx, 10); i++)
    PUSH(t->ctx, &names, pda_state_text(t->ctx, t->source, states.items[i]));
  return join_and(t->ctx, names);
}

static void tell_final_state(Telling *t) {
  Question question = {
      .prompt = format(t->ctx,
                       "The new accepting state is %s. Which symbol must be on top for a "
                       "move to go there?",
                       t->last_text),
      .hint = "What does the new stack hold at the moment when the old one is empty?"};
  int wrong = ask_one(t->trace, question, stack_choices(t), t->result->stack_start);
  if (wrong >= 0)
    explain(t->trace, "%s belongs to the old stack. While it is there, the old stack is not empty.",
            stack_symbol_text(t->ctx, t->result, wrong));
  mark(put_pda_state(t->diagram, t->result, t->last), MARK_MADE);
  step(t->trace, "accepting",
       "Add the one accepting state, %s. It may be entered only with %s on top, for that is when "
       "the old machine has emptied its stack.",
       t->last_text, t->marker);
}

static void tell_moves_to_final(Telling *t) {
  Ints all = ints_range(t->ctx, pda_state_count(t->source));
  int wrong = ask_senders(t, all, "Does acceptance by empty stack care which state the PDA is in?");
  if (wrong >= 0)
    explain(t->trace,
            "%s is missing. An empty stack accepts in any state, so the method gives "
            "every state the move, whether or not a run will use it.",
            pda_state_text(t->ctx, t->source, wrong));
  show_last_moves(t, false);
  step(t->trace, "accepting",
       "An empty stack accepts in any state. So %s%s gets a move that reads nothing, pops %s and "
       "goes to %s.",
       all.count > 1 ? "each of " : "", old_states_text(t, all), t->marker, t->last_text);
}

static void tell_eraser(Telling *t) {
  Ints all = ints_range(t->ctx, pda_stack_symbol_count(t->result));
  Question question = {.prompt =
                           format(t->ctx,
                                  "The new state %s clears the stack. Which symbols does it get a "
                                  "move to pop?",
                                  t->last_text),
                       .hint = "The word is accepted only when nothing at all is left."};
  int wrong = ask_set(t->trace, question, stack_choices(t), all);
  if (wrong == t->result->stack_start)
    explain(t->trace, "The marker %s is missing. Unless it goes too, the stack is never empty.",
            t->marker);
  else if (wrong >= 0)
    explain(t->trace,
            "%s is missing. The old machine may accept with anything on its stack, so "
            "%s gets a move for every stack symbol.",
            stack_symbol_text(t->ctx, t->result, wrong), t->last_text);
  mark(put_pda_state(t->diagram, t->result, t->last), MARK_MADE);
  show_last_moves(t, true);
  step(t->trace, "clearing the stack",
       "Add a state %s that reads nothing and pops whatever is on top: a loop for each of the %d "
       "stack symbols, the marker %s included.",
       t->last_text, all.count, t->marker);
}

static void tell_moves_to_eraser(Telling *t) {
  Ints accepting = ints_where(t->ctx, t->source->accept, true);
  int wrong = ask_senders(t, accepting,
                          "Clearing the stack is the new way of saying yes. Where "
                          "did the old machine say yes?");
  if (wrong >= 0)
    explain(t->trace,
            ints_has(accepting, wrong)
                ? "%s is missing. It was accepting, so the stack must be cleared from there."
                : "%s was not accepting. Clearing the stack from there would accept any word that "
                  "leads to it.",
            pda_state_text(t->ctx, t->source, wrong));
  show_last_moves(t, false);
  if (!accepting.count)
    step(t->trace, "clearing the stack",
         "The old machine has no accepting state, so no move leads to %s. The marker is never "
         "popped, and no word is accepted.",
         t->last_text);
  else
    step(t->trace, "clearing the stack",
         "The old machine accepted in %s. From there, add a move to %s for each stack symbol: it "
         "reads nothing and pops that symbol.",
         old_states_text(t, accepting), t->last_text);
}

void narrate_acceptance_change(Trace *trace, const Pda *source, const Pda *result) {
  Context *ctx = trace->ctx;
  Panel given = draw_pda(trace, ROLE_INPUT, "pda", "Given PDA", source);
  if (result == source) {
    step(trace, "nothing to do", "This PDA already accepts by %s, so it stays as it is.",
         pda_acceptance_text(source));
    return;
  }
  int last = pda_state_count(result) - 1;
  Telling t = {.ctx = ctx,
               .trace = trace,
               .source = source,
               .result = result,
               .given = given,
               .last = last,
               .marker = stack_symbol_text(ctx, result, result->stack_start),
               .old_bottom = stack_symbol_text(ctx, source, source->stack_start),
               .last_text = pda_state_text(ctx, result, last)};
  tell_plan(&t);
  tell_marker(&t);
  tell_old_moves(&t);
  if (result->by_empty_stack) {
    tell_eraser(&t);
    tell_moves_to_eraser(&t);
  } else {
    tell_final_state(&t);
    tell_moves_to_final(&t);
  }
}
