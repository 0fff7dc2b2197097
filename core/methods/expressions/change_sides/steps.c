// Retells a change of sides: draw, reverse, read off and, from right to left, mirror.
#include "methods/expressions/to_fa/steps.h"
#include "kinds/fa/panels.h"
#include "kinds/grammar/panels.h"
#include "methods/expressions/change_sides/change_sides.h"
#include "methods/expressions/to_grammar/steps.h"
#include "trace/panels.h"
#include "trace/typed_choices.h"

typedef struct {
  Context *ctx;
  Trace *trace;
  const SideChange *change;
  const Fa *drawn, *reversed;
  Panel source, diagram, turned, result;
  bool to_left;
} Telling;

// A state of the reversed automaton, by the name it has before the two starts swap theirs.
static const char *old_name(const Telling *t, int state) {
  int old_start = t->drawn->start, new_start = t->reversed->start;
  int swapped = state == old_start ? new_start : state == new_start ? old_start : state;
  return state_text(t->ctx, t->reversed, swapped);
}

static void tell_plan(Telling *t) {
  Trace *trace = t->trace;
  t->source = draw_grammar(trace, ROLE_INPUT, "grammar", NULL, t->change->drawing->grammar);
  t->diagram = diagram_panel(trace, ROLE_WORK, "machine", "Automaton");
  t->turned = diagram_panel(trace, ROLE_WORK, "reversed", "Reversed");
  t->result = grammar_panel(trace, ROLE_RESULT, "result", "New grammar");
  step(trace, "the plan", "%s",
       t->to_left ? "Draw the automaton, reverse it, read off its rules and mirror each body. "
                    "Reversing turns every word round, and mirroring turns it back."
                  : "Draw each rule from its head, reading its body from right to left. That "
                    "automaton reads words backwards, so reverse it, and then read off its rules.");
}

static void ask_ends(Telling *t, Ints accepting) {
  Context *ctx = t->ctx;
  Choices *states = state_choices(t->diagram, t->drawn);
  Question question = {.prompt = "In which states may a run of the reversed automaton begin?",
                       .hint = "A reversed run begins where the old one ended."};
  int wrong = ask_set(t->trace, question, states, accepting);
  if (wrong >= 0)
    explain(t->trace,
            t->drawn->accept.items[wrong]
                ? "%s accepts, so an old run may end there and a reversed one may begin there."
                : "%s does not accept, so no accepted word ends there, and no reversed one begins "
                  "there.",
            state_text(ctx, t->drawn, wrong));
}

static void tell_ends(Telling *t) {
  Context *ctx = t->ctx;
  Ints accepting = fa_all_accepting(ctx, t->drawn);
  int old_start = t->drawn->start, new_start = t->reversed->start;
  ask_ends(t, accepting);
  for (int state = 0; state < fa_state_count(t->reversed) && !failed(ctx); state++) {
    Item added = put_node(t->turned, state, old_name(t, state), state_flags(t->reversed, state));
    if (state == old_start || state == new_start)
      mark(added, MARK_MADE);
  }
  const char *old = old_name(t, old_start), *new = old_name(t, new_start);
  if (old_start == new_start) {
    step(t->trace, "reversing",
         "Swap the two ends. %s is both the start and the one accepting state, so it stays so.",
         old);
  } else if (accepting.count == 1) {
    step(t->trace, "reversing",
         "Words are to be read backwards, so swap the two ends: %s, which accepted, is now the "
         "start, and the old start %s accepts.",
         new, old);
  } else {
    Moves entries = fa_moves(t->reversed, new_start);
    for (int i = 0; i < entries.count && !failed(ctx); i++)
      mark(put_move(t->turned, entries.items[i]), MARK_MADE);
    step(t->trace, "reversing", "Swap the two ends: only the old start %s accepts now. %s", old,
         accepting.count
             ? format(ctx, "%s accepted, so a new start %s gets one %s-move to each.",
                      states_text(ctx, t->drawn, accepting), new, ctx->conventions.empty_word)
             : format(ctx, "No state accepted, so the new start %s leads nowhere.", new));
  }
}

static void tell_arrows(Telling *t) {
  const char *example = t->drawn->moves.count ? "Here all of them are loops, which stay as they are"
                                              : "Here there are none";
  for (int i = t->drawn->moves.count - 1; i >= 0 && !failed(t->ctx); i--) {
    Move move = t->drawn->moves.items[i];
    mark(put_move(t->turned, (Move){move.to, move.symbol, move.from}), MARK_MADE);
    if (move.from != move.to)
      example = format(t->ctx, "The move on %s from %s to %s, for one, now leads from %s to %s",
                       symbol_text(t->ctx, move.symbol), old_name(t, move.from),
                       old_name(t, move.to), old_name(t, move.to), old_name(t, move.from));
  }
  step(t->trace, "reversing",
       "Turn every arrow round, so that each path spells its word backwards. %s.", example);
}

static void tell_renaming(Telling *t) {
  int ends[] = {t->drawn->start, t->reversed->start};
  if (ends[0] == ends[1])
    return;
  for (int i = 0; i < COUNT_OF(ends); i++)
    mark(put_node(t->turned, ends[i], state_text(t->ctx, t->reversed, ends[i]),
                  state_flags(t->reversed, ends[i])),
         MARK_MADE);
  step(t->trace, "reversing", "%s and %s swap names, so that the start is again called %s.",
       old_name(t, ends[0]), old_name(t, ends[1]), old_name(t, ends[0]));
}

// Offers the rule as it is, mirrored, and mirrored with its two variables swapped.
static void ask_mirror(Telling *t, int rule) {
  Context *ctx = t->ctx;
  const Grammar *grammar = t->change->read_off;
  Production old = grammar->rules.items[rule];
  Production swapped = {variable_of(old.body.items[1]), ints_of(ctx, variable_symbol(old.head))};
  PUSH(ctx, &swapped.body, old.body.items[0]);
  Choices *choices = choices_new(t->trace);
  choices_add_distinct(choices, production_text(ctx, grammar, old), NULL, 0);
  bool swap_first = swapped.head < old.head; // so that the answer has no fixed place
  if (swap_first)
    choices_add_distinct(choices, production_text(ctx, grammar, swapped), NULL, 0);
  choices_add_distinct(choices, rule_text(ctx, t->change->result, rule), NULL, 0);
  if (swapped.head > old.head)
    choices_add_distinct(choices, production_text(ctx, grammar, swapped), NULL, 0);
  Question question = {.prompt = format(ctx, "What does %s become?", rule_text(ctx, grammar, rule)),
                       .hint = "The rules that were read off spell every word backwards.",
                       .subject = rule_item(t->result, grammar, rule)};
  allow_typed_bodies(choices, NULL);
  int wrong = ask_one(t->trace, question, choices, 1 + swap_first);
  if (wrong == 0)
    explain(t->trace, "Left as it is, the rule is right-linear and spells the word backwards.");
  else if (wrong > 0)
    explain(t->trace,
            "The arrows have been turned already. Only the body is mirrored, and %s stays "
            "the head.",
            variable_text(ctx, grammar, old.head));
}

static void tell_mirror(Telling *t, int variable) {
  const Grammar *read = t->change->read_off, *result = t->change->result;
  Ints rules = grammar_rules_of(read, variable);
  int changed = -1;
  for (int i = 0; i < rules.count && !failed(t->ctx); i++) {
    if (changed < 0 && read->rules.items[rules.items[i]].body.count == 2)
      changed = rules.items[i];
    mark(put_rule(t->result, result, rules.items[i]), MARK_MADE);
  }
  if (!rules.count)
    return;
  mark(node(t->turned, variable), MARK_READ);
  const char *before = alternatives_text(t->ctx, read, rules);
  if (changed < 0) {
    step(t->trace, "mirroring", "%s reads the same in a mirror, so it stays.", before);
    return;
  }
  ask_mirror(t, changed);
  step(t->trace, "mirroring", "A mirror turns the words forwards again: %s becomes %s.", before,
       alternatives_text(t->ctx, result, rules));
}

void narrate_side_change(Trace *trace, const SideChange *change) {
  Telling t = {.ctx = trace->ctx,
               .trace = trace,
               .change = change,
               .drawn = change->drawing->fa,
               .reversed = change->reversed,
               .to_left = change->drawing->way == DRAW_RIGHT};
  tell_plan(&t);
  narrate_drawing(t.source, t.diagram, change->drawing);
  tell_ends(&t);
  tell_arrows(&t);
  tell_renaming(&t);
  narrate_read_off(t.turned, t.result, t.reversed, change->read_off, END_BY_EMPTY_RULE);
  if (!t.to_left)
    return;
  Ints variables = grammar_listed_variables(t.ctx, change->result);
  for (int i = 0; i < variables.count && !failed(t.ctx); i++)
    tell_mirror(&t, variables.items[i]);
}
