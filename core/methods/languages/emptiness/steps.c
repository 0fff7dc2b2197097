// Retells a search as the test for emptiness: a round per length of word, until an accepting
// state turns up or a round finds nothing new.
#include "methods/languages/emptiness/steps.h"

#include "kinds/fa/panels.h"
#include "trace/panels.h"

typedef struct {
  Context *ctx;
  Trace *trace;
  const Search *search;
  const Fa *fa;
  Panel diagram, rounds;
  Choices *states;
  Ints latest; // what the last round found
  int told;    // how many of the found states have been shown
} Telling;

static Ints take_round(Telling *t, int distance) {
  Ints found = t->search->found, states = {0};
  while (t->told < found.count && t->search->distance[found.items[t->told]] == distance)
    PUSH(t->ctx, &states, found.items[t->told++]);
  ints_sort(states);
  return states;
}

static const char *mistake_text(const Telling *t, int distance, int state) {
  Context *ctx = t->ctx;
  const char *name = state_text(ctx, t->fa, state);
  int actual = t->search->distance[state];
  if (actual < 0 || actual > distance)
    return distance ? format(ctx, "No word of %s leads to %s.", count_text(ctx, distance, "symbol"),
                             name)
                    : format(ctx, "The machine cannot be in %s before it has read anything.", name);
  if (actual < distance)
    return format(ctx, "%s was found in an earlier round, so it is not new.", name);
  if (state == t->fa->start)
    return format(ctx, "The machine starts in %s, and %s is missing.", name, name);
  Move move = t->search->arrival[state];
  return format(ctx, "%s goes to %s on %s, and %s is missing.", state_text(ctx, t->fa, move.from),
                name, symbol_text(ctx, move.symbol), name);
}

static void ask_round(Telling *t, int distance, Ints states) {
  Context *ctx = t->ctx;
  const char *free_moves = fa_has_epsilon(t->fa)
                               ? format(ctx, " Then follow %s-moves.", ctx->conventions.empty_word)
                               : "";
  Question question = {.prompt = "Which states can the machine be in before it reads anything?",
                       .hint = format(ctx, "Look for the start arrow.%s", free_moves)};
  if (distance)
    question = (Question){
        .prompt = "Which new states does one more symbol reach?",
        .hint = format(ctx, "Follow every arrow out of %s.%s Leave out the states already found.",
                       states_text(ctx, t->fa, t->latest), free_moves)};
  int wrong = ask_set(t->trace, question, t->states, states);
  if (wrong >= 0)
    explain(t->trace, "%s", mistake_text(t, distance, wrong));
}

static void tell_round(Telling *t, int distance) {
  Context *ctx = t->ctx;
  Ints states = take_round(t, distance);
  ask_round(t, distance, states);
  mark_states(t->diagram, t->latest, MARK_READ);
  mark_states(t->diagram, states, MARK_MADE);
  for (int i = 0; i < states.count; i++)
    if (states.items[i] != t->fa->start)
      mark(move_edge(t->diagram, t->search->arrival[states.items[i]]), MARK_READ);
  const char *names = states.count ? states_text(ctx, t->fa, states) : "nothing new";
  mark(put_line(t->rounds, distance, format(ctx, "%s:", count_text(ctx, distance, "symbol")), names,
                ""),
       MARK_MADE);
  if (distance)
    step(t->trace, "searching", "From %s, one more symbol reaches %s%s.",
         states_text(ctx, t->fa, t->latest), names, states.count ? " for the first time" : "");
  else
    step(t->trace, "searching", "Before reading anything, the machine %s in %s.",
         states.count > 1 ? "can be" : "is", names);
  t->latest = states;
}

static void tell_verdict(Telling *t) {
  Context *ctx = t->ctx;
  int accepting = t->search->accepting;
  Question question = {.prompt = "Is the language empty?",
                       .hint = "Look for a double circle among the states found."};
  bool wrong =
      ask_one(t->trace, question, choices_of(t->trace, "empty", "not empty"), accepting >= 0) >= 0;
  if (accepting < 0) {
    if (wrong)
      explain(t->trace, "An accepted word would end in an accepting state, and none was found.");
    mark_states(t->diagram, t->search->found, MARK_READ);
    step_in(
        t->trace, PHASE_VERDICT,
        "The search is over and it found no accepting state. No word is accepted: the language is "
        "empty.");
    return;
  }
  const char *name = state_text(ctx, t->fa, accepting);
  if (wrong)
    explain(t->trace, "The search found %s, which accepts, so some word leads there.", name);
  Moves path = search_path(ctx, t->search, accepting);
  for (int i = 0; i < path.count; i++)
    mark(move_edge(t->diagram, path.items[i]), MARK_MADE);
  mark(node(t->diagram, accepting), MARK_MADE);
  step_in(
      t->trace, PHASE_VERDICT,
      "%s accepts, so the language is not empty. The path to it spells %s, and no shorter word is "
      "accepted.",
      name, word_text(ctx, path_word(ctx, path)));
}

void narrate_emptiness(Trace *trace, const Search *search) {
  Telling t = {.ctx = trace->ctx, .trace = trace, .search = search, .fa = search->fa};
  t.diagram = draw_fa(trace, ROLE_WORK, "machine", NULL, t.fa);
  t.rounds = lines_panel(trace, ROLE_RESULT, "rounds", "First reached after");
  t.states = state_choices(t.diagram, t.fa);
  step(trace, "the plan",
       "Some word is accepted exactly when a path leads from the start to an accepting state. We "
       "search outwards from %s, one symbol at a time.",
       state_text(t.ctx, t.fa, t.fa->start));
  int distance = 0;
  do
    tell_round(&t, distance++);
  while (t.latest.count && !fa_accepting(t.ctx, t.fa, t.latest).count && !failed(t.ctx));
  tell_verdict(&t);
}
