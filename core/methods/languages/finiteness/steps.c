// Retells the test for finiteness: drop the states that no accepted word uses, then look for a
// loop in what is left.
#include "algorithms/automata/search.h"
#include "kinds/fa/panels.h"
#include "methods/languages/finiteness/finiteness.h"
#include "trace/panels.h"

typedef struct {
  Context *ctx;
  Trace *trace;
  const Finiteness *f;
  const Fa *fa;
  Panel diagram, working;
  Choices *states;
  bool *dropped;
  int lines;
} Telling;

static void add_line(Telling *t, const char *lead, const char *text) {
  mark(put_line(t->working, t->lines++, lead, text, ""), MARK_MADE);
}

static void add_states_line(Telling *t, const char *lead, Ints states) {
  add_line(t, lead, states.count ? states_text(t->ctx, t->fa, states) : "none");
}

// The states still in the diagram that lack the flag.
static Ints lacking(const Telling *t, const bool *flags) {
  Ints states = {0};
  for (int state = 0; state < fa_state_count(t->fa); state++)
    if (!flags[state] && !t->dropped[state])
      PUSH(t->ctx, &states, state);
  return states;
}

static void drop(Telling *t, Ints states) {
  for (int i = 0; i < t->fa->moves.count && !failed(t->ctx); i++) {
    Move move = t->fa->moves.items[i];
    if (!t->dropped[move.from] && !t->dropped[move.to] &&
        (ints_has(states, move.from) || ints_has(states, move.to)))
      item_remove(move_edge(t->diagram, move));
  }
  for (int i = 0; i < states.count && !failed(t->ctx); i++) {
    item_remove(node(t->diagram, states.items[i]));
    t->dropped[states.items[i]] = true;
  }
}

static void tell_unreachable(Telling *t) {
  Context *ctx = t->ctx;
  Ints states = lacking(t, t->f->reached);
  Question question = {.prompt = "Which states, if any, cannot be reached from the start?",
                       .hint = "Follow arrows from the start state, and see what is left over."};
  int wrong = ask_set(t->trace, question, t->states, states);
  if (wrong >= 0 && t->f->reached[wrong])
    explain(t->trace, "The word %s leads to %s, so it can be reached.",
            word_text(ctx, fa_word_between(ctx, t->fa, t->fa->start, wrong)),
            state_text(ctx, t->fa, wrong));
  else if (wrong >= 0)
    explain(t->trace, "No path leads from the start to %s, so it belongs in your answer.",
            state_text(ctx, t->fa, wrong));
  mark(node(t->diagram, t->fa->start), MARK_READ);
  drop(t, states);
  add_states_line(t, "unreachable:", states);
  if (states.count)
    step(t->trace, "useless states", "No path leads from the start to %s, so we drop %s.",
         states_text(ctx, t->fa, states), states.count > 1 ? "them" : "it");
  else
    step(t->trace, "useless states", "Every state can be reached from the start.");
}

static bool explain_if_dropped(Telling *t, int state) {
  if (t->dropped[state])
    explain(t->trace, "%s has been dropped already.", state_text(t->ctx, t->fa, state));
  return t->dropped[state];
}

static void explain_dead(Telling *t, int state) {
  const char *name = state_text(t->ctx, t->fa, state);
  if (t->fa->accept.items[state])
    explain(t->trace, "%s is itself an accepting state.", name);
  else if (t->f->can_accept[state])
    explain(t->trace, "From %s, the word %s leads to an accepting state.", name,
            word_text(t->ctx, fa_word_between(t->ctx, t->fa, state, ANY_ACCEPTING)));
  else
    explain(t->trace, "From %s no accepting state can be reached, so it belongs in your answer.",
            name);
}

static void tell_dead(Telling *t) {
  Context *ctx = t->ctx;
  Ints states = lacking(t, t->f->can_accept);
  Question question = {.prompt = "From which states, if any, can no accepting state be reached?",
                       .hint = "Follow arrows backwards from the double circles, and see what is "
                               "left over."};
  int wrong = ask_set(t->trace, question, t->states, states);
  if (wrong >= 0 && !explain_if_dropped(t, wrong))
    explain_dead(t, wrong);
  for (int state = 0; state < fa_state_count(t->fa); state++)
    if (t->fa->accept.items[state] && !t->dropped[state])
      mark(node(t->diagram, state), MARK_READ);
  drop(t, states);
  add_states_line(t, "dead:", states);
  if (states.count)
    step(t->trace, "useless states",
         "No path leads from %s to an accepting state. No accepted word passes through %s, so we "
         "drop %s.",
         any_state_text(ctx, t->fa, states), states.count > 1 ? "them" : "it",
         states.count > 1 ? "them" : "it");
  else
    step(t->trace, "useless states", "From every state here, an accepting state can be reached.");
}

static void tell_loops(Telling *t) {
  Context *ctx = t->ctx;
  Ints looping = t->f->looping;
  Question question = {.prompt = "Which states, if any, lie on a loop that reads a symbol?",
                       .hint = "Try to leave each state and come back. A loop may pass through "
                               "several states."};
  int wrong = ask_set(t->trace, question, t->states, looping);
  if (wrong >= 0 && !explain_if_dropped(t, wrong))
    explain(t->trace,
            ints_has(looping, wrong)
                ? "A path from %s reads a symbol and comes back, so that state is on a loop."
                : "No path from %s reads a symbol and comes back to it.",
            state_text(ctx, t->fa, wrong));
  mark_states(t->diagram, looping, MARK_MADE);
  add_states_line(t, "on a loop:", looping);
  if (looping.count)
    step(t->trace, "loops", "Of the states that are left, %s %s on a loop that reads a symbol.",
         states_text(ctx, t->fa, looping), looping.count > 1 ? "each lie" : "lies");
  else
    step(t->trace, "loops", "No state that is left lies on a loop that reads a symbol.");
}

static void ask_verdict(Telling *t) {
  bool infinite = t->f->looping.count > 0;
  Question question = {.prompt = "Is the language finite or infinite?",
                       .hint = "Can an accepted word be made as long as you like?"};
  if (ask_one(t->trace, question, choices_of(t->trace, "finite", "infinite"), infinite) >= 0)
    explain(t->trace, infinite ? "An accepted word can go round a loop as often as it likes."
                               : "No accepted word can go round a loop, so none is longer than the "
                                 "number of states.");
}

static const char *tell_leg(Telling *t, const char *lead, Moves path, Mark kind) {
  for (int i = 0; i < path.count; i++)
    mark(move_edge(t->diagram, path.items[i]), kind);
  const char *word = word_text(t->ctx, path_word(t->ctx, path));
  add_line(t, lead, word);
  return word;
}

static void tell_infinite(Telling *t) {
  Context *ctx = t->ctx;
  const char *pivot = state_text(ctx, t->fa, t->f->pivot);
  mark(node(t->diagram, t->f->pivot), MARK_MADE);
  tell_leg(t, format(ctx, "to %s:", pivot), t->f->before, MARK_READ);
  const char *loop = tell_leg(t, "round the loop:", t->f->loop, MARK_MADE);
  tell_leg(t, "on to accept:", t->f->after, MARK_READ);
  step_in(t->trace, PHASE_VERDICT,
          "The loop at %s reads %s, and may be taken any number of times: %s, %s, %s and so on are "
          "all accepted. The language is infinite.",
          pivot, loop, word_text(ctx, looped_word(ctx, t->f, 0)),
          word_text(ctx, looped_word(ctx, t->f, 1)), word_text(ctx, looped_word(ctx, t->f, 2)));
}

static void tell_finite(Telling *t) {
  int64_t count = t->f->count;
  if (count >= 0)
    add_line(t, "words:", number_text(t->ctx, count));
  if (!count)
    step_in(t->trace, PHASE_VERDICT,
            "No state is left, so no word is accepted. The empty language is finite.");
  else
    step_in(t->trace, PHASE_VERDICT,
            "With no loop to go round, words cannot grow for ever. The language is finite%s.",
            count < 0 ? ", though its words are too costly to count"
                      : format(t->ctx, ": it has %s", count_text(t->ctx, count, "word")));
}

void narrate_finiteness(Trace *trace, const Finiteness *finiteness) {
  Telling t = {.ctx = trace->ctx, .trace = trace, .f = finiteness, .fa = finiteness->fa};
  t.diagram = draw_fa(trace, ROLE_WORK, "machine", NULL, t.fa);
  t.working = lines_panel(trace, ROLE_RESULT, "working", "Working");
  t.states = state_choices(t.diagram, t.fa);
  t.dropped = NEW_ARRAY(t.ctx, bool, fa_state_count(t.fa));
  step(trace, "the plan",
       "Infinitely many words need a loop, but a loop counts only if an accepted word can go round "
       "it. So first we drop the states that no accepted word uses.");
  tell_unreachable(&t);
  tell_dead(&t);
  if (!t.dropped[t.fa->start])
    tell_loops(&t);
  ask_verdict(&t);
  if (finiteness->looping.count)
    tell_infinite(&t);
  else
    tell_finite(&t);
}
