// Retells the reading of a grammar off an automaton: the moves of a state at a time, and last the
// ε-rules.
#include "methods/expressions/to_grammar/steps.h"

#include "kinds/fa/panels.h"
#include "kinds/grammar/panels.h"
#include "trace/panels.h"
#include "trace/typed_choices.h"

enum { MOST_SPOKEN_MOVES = 4, STOPS = -1 };

typedef struct {
  Context *ctx;
  Trace *trace;
  const Fa *fa;
  const Grammar *grammar;
  Ending ending;
  Panel diagram, rules;
} Telling;

static const char *name(const Telling *t, int state) {
  return state_text(t->ctx, t->fa, state);
}

// The body for a move; one that STOPS has no variable.
static Ints body_of(Context *ctx, Move move) {
  Ints body = {0};
  if (move.symbol != EPSILON)
    PUSH(ctx, &body, move.symbol);
  if (move.to != STOPS)
    PUSH(ctx, &body, variable_symbol(move.to));
  return body;
}

static int rule_of(const Telling *t, Move move) {
  return grammar_find_rule(t->grammar, move.from, body_of(t->ctx, move));
}

static Ints accepting_targets(const Telling *t, Move move) {
  return fa_accepting(t->ctx, t->fa, fa_targets(t->ctx, t->fa, move.from, move.symbol));
}

static bool is_due(const Telling *t, Move move) {
  if (move.to != STOPS)
    return rule_of(t, move) >= 0;
  return t->ending == END_BY_SHORT_RULE && accepting_targets(t, move).count;
}

// For each symbol that the state reads: its targets, some state that is not one, and no variable.
static Moves candidates(const Telling *t, int state) {
  Context *ctx = t->ctx;
  Moves moves = fa_moves(t->fa, state), offered = {0};
  int count = fa_state_count(t->fa);
  for (int i = 0; i < moves.count && spend(ctx, 10);) {
    int symbol = moves.items[i].symbol;
    Ints targets = fa_targets(ctx, t->fa, state, symbol);
    i += targets.count;
    int decoy = (state + symbol + 1) % count;
    while (targets.count < count && ints_has(targets, decoy))
      decoy = (decoy + 1) % count;
    if (targets.count < count)
      PUSH(ctx, &targets, decoy);
    ints_sort(targets);
    for (int k = 0; k < targets.count; k++)
      PUSH(ctx, &offered, (Move){state, symbol, targets.items[k]});
    Move stop = {state, symbol, STOPS};
    if (symbol != EPSILON || is_due(t, stop)) // an ε-rule for accepting has a step of its own
      PUSH(ctx, &offered, stop);
  }
  return offered;
}

static const char *why_wrong(const Telling *t, Move move) {
  Context *ctx = t->ctx;
  const char *from = name(t, move.from), *on = symbol_text(ctx, move.symbol);
  const char *body = body_text(ctx, t->grammar, body_of(ctx, move));
  if (move.to != STOPS && is_due(t, move))
    return format(ctx, "%s goes to %s on %s, and the body %s is missing.", from, name(t, move.to),
                  on, body);
  if (move.to != STOPS)
    return format(ctx, "%s does not go to %s on %s, so %s is not one of its bodies.", from,
                  name(t, move.to), on, body);
  Ints accepting = accepting_targets(t, move);
  if (!accepting.count)
    return format(ctx, "The body %s would end the word, but on %s, %s reaches no accepting state.",
                  body, on, from);
  if (is_due(t, move))
    return format(ctx,
                  "On %s, %s reaches the accepting state %s, so the word may end there. The "
                  "body %s is missing.",
                  on, from, name(t, accepting.items[0]), body);
  return format(ctx,
                "The body %s would do no harm, but this method does not need it: %s accepts, "
                "and its %s-rule ends the word.",
                body, name(t, accepting.items[0]), ctx->conventions.empty_word);
}

static void ask_state(Telling *t, int state, Moves offered) {
  Context *ctx = t->ctx;
  Choices *choices = choices_new(t->trace);
  Ints right = {0};
  for (int i = 0; i < offered.count && !failed(ctx); i++) {
    Move move = offered.items[i];
    choices_add_distinct(choices, body_text(ctx, t->grammar, body_of(ctx, move)), NULL, 0);
    if (is_due(t, move))
      PUSH(ctx, &right, i);
  }
  Question question = {
      .prompt = format(ctx, "Which bodies do the moves out of %s give?", name(t, state)),
      .hint = t->ending == END_BY_SHORT_RULE
                  ? "Each arrow gives its symbol and then its target. An arrow into an accepting "
                    "state gives a second body too."
                  : "Each arrow gives one body: its symbol, and then the state it points to.",
      .subject = node(t->diagram, state)};
  allow_typed_bodies(choices, NULL);
  int wrong = ask_set(t->trace, question, choices, right);
  if (wrong >= 0)
    explain(t->trace, "%s", why_wrong(t, offered.items[wrong]));
}

static const char *moves_text(const Telling *t, Moves moves) {
  Context *ctx = t->ctx;
  if (moves.count > MOST_SPOKEN_MOVES)
    return format(ctx, "has %s", count_text(ctx, moves.count, "move"));
  Strings clauses = {0};
  for (int i = 0; i < moves.count; i++) {
    Move move = moves.items[i];
    PUSH(ctx, &clauses,
         format(ctx, "to %s on %s", move.to == move.from ? "itself" : name(t, move.to),
                symbol_text(ctx, move.symbol)));
  }
  return format(ctx, "goes %s", join_and(ctx, clauses));
}

static void tell_state(Telling *t, int state) {
  Context *ctx = t->ctx;
  Moves moves = fa_moves(t->fa, state), offered = candidates(t, state);
  mark(node(t->diagram, state), MARK_READ);
  if (!moves.count) {
    step(t->trace, "reading off", "No move leaves %s, so there is no rule to read off here.",
         name(t, state));
    return;
  }
  ask_state(t, state, offered);
  put_variable(t->rules, t->grammar, state, "");
  Ints plain = {0}, shortened = {0};
  for (int i = 0; i < offered.count && !failed(ctx); i++) {
    Move move = offered.items[i];
    if (!is_due(t, move))
      continue;
    Ints *kind = move.to == STOPS ? &shortened : &plain;
    PUSH(ctx, kind, rule_of(t, move));
    mark(put_rule(t->rules, t->grammar, rule_of(t, move)), MARK_MADE);
    if (move.to != STOPS)
      mark(move_edge(t->diagram, move), MARK_READ);
  }
  step(t->trace, "reading off", "%s %s, which gives %s.%s", name(t, state), moves_text(t, moves),
       alternatives_text(ctx, t->grammar, plain),
       shortened.count ? format(ctx,
                                " A move into an accepting state may also end the word, which "
                                "adds %s.",
                                alternatives_text(ctx, t->grammar, shortened))
                       : " A body is the symbol read, then the state that carries on.");
}

static void put_empty_rule(Telling *t, int state) {
  mark(node(t->diagram, state), MARK_READ);
  put_variable(t->rules, t->grammar, state, "");
  mark(put_rule(t->rules, t->grammar, rule_of(t, (Move){state, EPSILON, STOPS})), MARK_MADE);
}

static void tell_accepting(Telling *t) {
  Context *ctx = t->ctx;
  const char *empty = symbol_text(ctx, EPSILON);
  Ints accepting = fa_all_accepting(ctx, t->fa);
  Question question = {.prompt = format(ctx, "Which variables get the body %s?", empty),
                       .hint = "A derivation may stop exactly where the machine may stop."};
  int wrong = ask_set(t->trace, question, state_choices(t->diagram, t->fa), accepting);
  if (wrong >= 0)
    explain(
        t->trace,
        t->fa->accept.items[wrong]
            ? "%s accepts, so a derivation must be able to stop there. It needs the body %s."
            : "%s does not accept. With the body %s, a derivation could stop there all the same.",
        name(t, wrong), empty);
  for (int i = 0; i < accepting.count && !failed(ctx); i++)
    put_empty_rule(t, accepting.items[i]);
  if (accepting.count)
    step(t->trace, "finishing", "%s %s the body %s, which lets a derivation stop there.",
         states_text(ctx, t->fa, accepting),
         accepting.count > 1 ? "accept, so each gets" : "accepts, so it gets", empty);
  else
    step(t->trace, "finishing",
         "No state accepts, so no variable gets the body %s, and no derivation ever finishes.",
         empty);
}

// The short rules end every word that some move ends, which leaves the run without a move.
static void tell_empty_run(Telling *t) {
  Context *ctx = t->ctx;
  int start = t->fa->start;
  bool accepts = t->fa->accept.items[start];
  Move stop = {start, EPSILON, STOPS};
  if (is_due(t, stop))
    return; // an ε-move has given the rule already
  const char *rule = production_text(ctx, t->grammar, (Production){start, {0}});
  Question question = {
      .prompt = format(ctx, "Does the grammar need %s?", rule),
      .hint = "Every rule so far comes from a move. May the machine stop without one?"};
  const char *reason = format(ctx, "The start state %s %s", name(t, start),
                              accepts ? "accepts before any move is made" : "does not accept");
  if (ask_one(t->trace, question, choices_of(t->trace, "yes", "no"), !accepts) >= 0)
    explain(t->trace, "%s, so a derivation %s stop at once.", reason,
            accepts ? "must be able to" : "must not");
  if (accepts)
    put_empty_rule(t, start);
  else
    mark(node(t->diagram, start), MARK_READ);
  step(t->trace, "finishing", "%s, so the grammar %s %s.", reason,
       accepts ? "also needs" : "does not get", rule);
}

void narrate_read_off(Panel diagram, Panel rules, const Fa *fa, const Grammar *grammar,
                      Ending ending) {
  Telling t = {rules.trace->ctx, rules.trace, fa, grammar, ending, diagram, rules};
  put_variable(rules, grammar, fa->start, "");
  tell_state(&t, fa->start);
  for (int state = 0; state < fa_state_count(fa) && !failed(t.ctx); state++)
    if (state != fa->start)
      tell_state(&t, state);
  if (ending == END_BY_EMPTY_RULE)
    tell_accepting(&t);
  else
    tell_empty_run(&t);
}
