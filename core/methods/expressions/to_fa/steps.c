// Retells the drawing of a regular grammar: the states, and then a rule at a time.
#include "methods/expressions/to_fa/steps.h"

#include "kinds/fa/panels.h"
#include "kinds/grammar/panels.h"
#include "trace/panels.h"
#include "trace/typed_choices.h"

typedef struct {
  Context *ctx;
  Trace *trace;
  const Drawing *drawing;
  const Grammar *grammar;
  const Fa *fa;
  Panel rules, diagram;
  bool from_left;
} Telling;

// What a rule might add to the picture: a path between two states, or a mark on its head.
enum { MARKS_ACCEPTING = -1, MARKS_START = -2 };

typedef struct {
  int from, to;
} Effect;

static const char *name(const Telling *t, int state) {
  return state_text(t->ctx, t->fa, state);
}

static const char *end_sentence(const Telling *t) {
  if (t->drawing->end < 0)
    return "";
  return format(t->ctx,
                t->from_left ? " A new start state, %s, stands before the first symbol."
                             : " A body without a variable needs somewhere to end: a new accepting "
                               "state, %s.",
                name(t, t->drawing->end));
}

static void tell_states(Telling *t) {
  int start = t->grammar->start, end = t->drawing->end;
  if (t->drawing->way != DRAW_MIRRORED) {
    Choices *roles = choices_of(t->trace, "the start state", "an accepting state");
    Question question = {
        .prompt =
            format(t->ctx, "Each variable becomes a state. What is %s, as the start variable?",
                   name(t, start)),
        .hint = "Does a derivation write the first symbol of a word first, or last?"};
    if (ask_one(t->trace, question, roles, t->from_left) >= 0)
      explain(t->trace,
              t->from_left ? "A left-linear grammar writes a word from its end, so %s stands where "
                             "the word is complete."
                           : "A right-linear grammar writes a word from its front, so %s stands "
                             "where nothing has been read yet.",
              name(t, start));
  }
  for (int state = 0; state < t->drawing->named_count && !failed(t->ctx); state++) {
    unsigned flags = state == start ? (t->from_left ? STATE_ACCEPT : STATE_START) : 0;
    if (state == end)
      flags = t->from_left ? STATE_START : STATE_ACCEPT;
    mark(put_node(t->diagram, state, name(t, state), flags), MARK_MADE);
  }
  mark(head_item(t->rules, start), MARK_READ);
  step(t->trace, "the states", "Each variable becomes a state, and the start variable %s %s.%s",
       name(t, start), t->from_left ? "accepts, as it derives whole words" : "is the start state",
       end_sentence(t));
}

static Effect effect_of(const Telling *t, int rule) {
  Moves path = t->drawing->paths[rule];
  if (path.count)
    return (Effect){path.items[0].from, path.items[path.count - 1].to};
  return (Effect){t->grammar->rules.items[rule].head, t->from_left ? MARKS_START : MARKS_ACCEPTING};
}

static const char *effect_text(const Telling *t, Effect effect) {
  if (effect.to < 0)
    return format(t->ctx, "%s %s", name(t, effect.from),
                  effect.to == MARKS_START ? "is the start" : "accepts");
  if (effect.from == effect.to)
    return format(t->ctx, "loop on %s", name(t, effect.from));
  return format(t->ctx, "from %s to %s", name(t, effect.from), name(t, effect.to));
}

static int variable_in(Ints body) {
  for (int at = 0; at < body.count; at++)
    if (is_variable(body.items[at]))
      return variable_of(body.items[at]);
  return -1;
}

static const char *reason_text(const Telling *t, Production rule) {
  int variable = variable_in(rule.body);
  if (variable < 0)
    return "leaves no variable";
  return format(t->ctx, t->from_left ? "carries on from a word of %s" : "leaves %s to carry on",
                name(t, variable));
}

static const char *why_not(const Telling *t, Production rule, Effect picked) {
  Context *ctx = t->ctx;
  const char *head = name(t, rule.head), *empty = ctx->conventions.empty_word;
  int variable = variable_in(rule.body);
  if (!rule.body.count && t->from_left && t->drawing->end >= 0)
    return format(ctx,
                  "A word may begin at %s, but the start state is %s. One %s-move joins the two.",
                  head, name(t, t->drawing->end), empty);
  if (!rule.body.count)
    return format(ctx, "This rule ends a derivation, and %s. So it marks where a word may %s.",
                  t->from_left ? "a left-linear derivation ends at the front of the word"
                               : "writes nothing more",
                  t->from_left ? "begin" : "stop");
  if (picked.to < 0)
    return format(ctx, "Only %s-rules mark their heads. This body has something to follow.", empty);
  if (variable < 0)
    return format(ctx,
                  "No variable is left, so the derivation is over: this is the %s of the word.",
                  t->from_left                    ? "front"
                  : t->drawing->way == DRAW_RIGHT ? "end"
                                                  : "last part read");
  if (t->from_left)
    return format(ctx,
                  "The part of the word that %s derives is read first. Only after it is %s "
                  "complete.",
                  name(t, variable), head);
  return format(ctx,
                "The rule replaces %s and leaves %s, so the machine leaves %s and is then in %s.",
                head, name(t, variable), head, name(t, variable));
}

static void ask_rule(Telling *t, int number) {
  Context *ctx = t->ctx;
  Production rule = t->grammar->rules.items[number];
  Effect right = effect_of(t, number);
  int head = rule.head, other = right.to < 0 ? head : right.from + right.to - head;
  VEC(Effect) effects = {0};
  if (other != head) {
    PUSH(ctx, &effects, (Effect){head, other});
    PUSH(ctx, &effects, (Effect){other, head});
  }
  PUSH(ctx, &effects, (Effect){head, head});
  PUSH(ctx, &effects, (Effect){head, MARKS_ACCEPTING});
  PUSH(ctx, &effects, (Effect){head, MARKS_START});
  Choices *choices = choices_new(t->trace);
  int right_choice = 0;
  for (int i = 0; i < effects.count; i++) {
    choices_add_distinct(choices, effect_text(t, effects.items[i]), NULL, 0);
    if (effects.items[i].from == right.from && effects.items[i].to == right.to)
      right_choice = i;
  }
  Question question = {
      .prompt =
          format(ctx, "Which arrow or mark does %s give?", rule_text(ctx, t->grammar, number)),
      .hint = t->from_left ? "A state says which variable derives all that has been read so far."
                           : "A state says which variable is still waiting to be replaced.",
      .subject = rule_item(t->rules, t->grammar, number)};
  allow_typed_bodies(choices, NULL);
  int wrong = ask_one(t->trace, question, choices, right_choice);
  if (wrong >= 0)
    explain(t->trace, "%s", why_not(t, rule, effects.items[wrong]));
}

static const char *path_text(const Telling *t, Moves path) {
  Context *ctx = t->ctx;
  Move first = path.items[0];
  const char *from = name(t, first.from), *to = name(t, path.items[path.count - 1].to);
  if (path.count == 1 && first.from == first.to)
    return format(ctx, "a loop at %s on %s", from, symbol_text(ctx, first.symbol));
  if (path.count == 1)
    return format(ctx, "a move from %s to %s on %s", from, to, symbol_text(ctx, first.symbol));
  Ints word = {0}, inner = {0};
  for (int i = 0; i < path.count; i++) {
    PUSH(ctx, &word, path.items[i].symbol);
    if (i)
      PUSH(ctx, &inner, path.items[i].from);
  }
  return format(ctx,
                "a path from %s to %s that reads %s. A move reads one symbol, so the path goes "
                "through the new %s %s",
                from, to, word_text(ctx, word), inner.count > 1 ? "states" : "state",
                states_text(ctx, t->fa, inner));
}

static void tell_rule(Telling *t, int number) {
  Context *ctx = t->ctx;
  Production rule = t->grammar->rules.items[number];
  Moves path = t->drawing->paths[number];
  const char *text = rule_text(ctx, t->grammar, number);
  ask_rule(t, number);
  mark(rule_item(t->rules, t->grammar, number), MARK_READ);
  for (int i = 0; i < path.count && !failed(ctx); i++) {
    int reached = path.items[i].to;
    if (i + 1 < path.count)
      mark(put_node(t->diagram, reached, name(t, reached), 0), MARK_MADE);
    mark(put_move(t->diagram, path.items[i]), MARK_MADE);
  }
  if (path.count) {
    step(t->trace, "the rules", "%s %s, so it gives %s.", text, reason_text(t, rule),
         path_text(t, path));
    return;
  }
  mark(put_node(t->diagram, rule.head, name(t, rule.head), state_flags(t->fa, rule.head)),
       MARK_MADE);
  step(t->trace, "the rules",
       t->from_left ? "%s ends a derivation at the front of the word, so %s is the start state."
                    : "%s lets a derivation stop, so %s accepts.",
       text, name(t, rule.head));
}

void narrate_drawing(Panel rules, Panel diagram, const Drawing *drawing) {
  Telling t = {.ctx = rules.trace->ctx,
               .trace = rules.trace,
               .drawing = drawing,
               .grammar = drawing->grammar,
               .fa = drawing->fa,
               .rules = rules,
               .diagram = diagram,
               .from_left = drawing->way == DRAW_LEFT};
  tell_states(&t);
  Ints variables = grammar_listed_variables(t.ctx, t.grammar);
  for (int i = 0; i < variables.count; i++) {
    Ints numbers = grammar_rules_of(t.grammar, variables.items[i]);
    for (int r = 0; r < numbers.count && !failed(t.ctx); r++)
      tell_rule(&t, numbers.items[r]);
  }
}
