// Retells how the system of equations is read from the automaton.
#include "kinds/fa/panels.h"
#include "methods/expressions/to_regex/equations/steps.h"
#include "trace/panels.h"

void put_equation(Telling *t, int state, const char *text) {
  const char *lead = format(t->ctx, "%s =", unknown(t, state));
  mark(put_line(t->system, state, lead, text, ""), MARK_MADE);
}

void tell_unknowns(Telling *t) {
  Context *ctx = t->ctx;
  int start = t->fa->start;
  const char *name = state_text(ctx, t->fa, start);
  mark(node(t->diagram, start), MARK_READ);
  if (t->incoming)
    step(t->trace, "the plan",
         "Each state gets an unknown: %s stands for all the words that lead from the start to "
         "state %s. The answer is the sum of the accepting states' unknowns.",
         unknown(t, start), name);
  else
    step(t->trace, "the plan",
         "Each state gets an unknown: the words that lead from it to an accepting state. The "
         "start is %s, so the answer is %s.",
         name, unknown(t, start));
}

static void tell_skipped(Telling *t) {
  const char *reason = tell_useless(t->diagram, t->solution, t->states);
  if (!reason)
    return;
  mark_states(t->diagram, ints_where(t->ctx, t->solution->useful, false), MARK_REMOVED);
  step(t->trace, "the equations", "%s Such a state needs no equation, and no term in the others.",
       reason);
}

static const char *wrong_constant_text(const Telling *t, int state, bool has_constant) {
  const char *name = state_text(t->ctx, t->fa, state);
  if (!t->solution->useful.items[state])
    return format(t->ctx, "%s was set aside, and has no equation.", name);
  if (t->incoming)
    return format(t->ctx,
                  has_constant
                      ? "%s is the start, so reading nothing leads there: it gets %s."
                      : "%s is not the start. With incoming arrows, only the start gets %s.",
                  name, t->empty);
  return format(t->ctx,
                has_constant
                    ? "%s accepts, so a word may stop there: it gets %s."
                    : "%s does not accept. With outgoing arrows, only accepting states get %s.",
                name, t->empty);
}

static void tell_constants(Telling *t) {
  Context *ctx = t->ctx;
  Ints with = {0};
  for (int state = 0; state < fa_state_count(t->fa) && !failed(ctx); state++) {
    bool has = coefficient_of(t->solution->first_rows[state], constant_unknown(t->fa));
    if (has)
      PUSH(ctx, &with, state);
    if (t->solution->useful.items[state])
      put_equation(t, state, has ? format(ctx, "… %s %s", t->plus, t->empty) : "…");
  }
  Question question = {
      .prompt = format(ctx, "Which states have %s as a term of their equation?", t->empty),
      .hint = t->incoming ? "Where is the automaton before it has taken any arrow?"
                          : "Where may a word stop, without taking another arrow?"};
  int wrong = ask_set(t->trace, question, t->states, with);
  if (wrong >= 0)
    explain(t->trace, "%s", wrong_constant_text(t, wrong, ints_has(with, wrong)));
  mark_states(t->diagram, with, MARK_READ);
  const char *names = states_text(ctx, t->fa, with);
  if (t->incoming)
    step(t->trace, "the equations",
         "The automaton is in %s before it reads anything, so that equation gets the term %s.",
         names, t->empty);
  else
    step(t->trace, "the equations", "A word may stop in %s, so %s the term %s.", names,
         with.count > 1 ? "their equations get" : "its equation gets", t->empty);
}

static void ask_neighbours(Telling *t, int state, Ints neighbours) {
  Context *ctx = t->ctx;
  const char *name = state_text(ctx, t->fa, state), *way = t->incoming ? "into" : "out of";
  Question question = {
      .prompt = format(ctx, "Which states have a term in the equation for %s?", unknown(t, state)),
      .hint = format(ctx, "Each arrow %s %s gives a term. A loop counts too.", way, name),
      .target = line(t->system, state)};
  int wrong = ask_set(t->trace, question, t->states, neighbours);
  if (wrong < 0)
    return;
  const char *other = state_text(ctx, t->fa, wrong);
  const char *from = t->incoming ? other : name, *to = t->incoming ? name : other;
  if (ints_has(neighbours, wrong))
    explain(t->trace, "There is an arrow from %s to %s, so %s is missing.", from, to, other);
  else if (!t->solution->useful.items[wrong])
    explain(t->trace, "%s was set aside: no accepted word passes through it.", other);
  else
    explain(t->trace, "No arrow goes from %s to %s. Only arrows %s %s count here.", from, to, way,
            name);
}

const char *terms_briefly(const Telling *t, Terms terms, const char *otherwise) {
  const char *text = terms_text(t, terms);
  return utf8_length(rich_plain(t->ctx, text)) <= ROOM_IN_SENTENCE + 10 ? text : otherwise;
}

static void tell_equation(Telling *t, int state) {
  Context *ctx = t->ctx;
  Terms terms = t->solution->first_rows[state];
  Terms arrows = terms_with(ctx, terms, constant_unknown(t->fa), NULL);
  Ints neighbours = {0};
  for (int i = 0; i < arrows.count; i++)
    PUSH(ctx, &neighbours, arrows.items[i].unknown);
  ask_neighbours(t, state, neighbours);
  for (int i = 0; i < t->fa->moves.count && spend(ctx, 1); i++) {
    Move move = t->fa->moves.items[i];
    if ((t->incoming ? move.to : move.from) == state &&
        ints_has(neighbours, t->incoming ? move.from : move.to))
      mark(move_edge(t->diagram, move), MARK_READ);
  }
  mark(node(t->diagram, state), MARK_READ);
  put_equation(t, state, terms_text(t, terms));
  const char *name = state_text(ctx, t->fa, state), *way = t->incoming ? "into" : "out of";
  if (!arrows.count)
    step(t->trace, "the equations", "No arrow %s %s gives a term, so %s is just %s.", way, name,
         unknown(t, state), t->empty);
  else
    step(t->trace, "the equations", "Each arrow %s %s gives a term: %s. That makes %s.", way, name,
         t->incoming ? "the unknown it comes from, then its label"
                     : "its label, then the unknown it leads to",
         terms_briefly(t, arrows, count_text(ctx, arrows.count, "term")));
}

void tell_system(Telling *t) {
  tell_skipped(t);
  tell_constants(t);
  for (int state = 0; state < fa_state_count(t->fa) && !failed(t->ctx); state++)
    if (t->solution->useful.items[state])
      tell_equation(t, state);
}
