#include "kinds/grammar/panels.h"
#include "languages/variable_reasons.h"
#include "methods/grammars/cleaning/questions.h"
#include "methods/grammars/cleaning/steps.h"
#include "trace/panels.h"

enum { LONGEST_SAMPLE = 16 };

typedef struct {
  Context *ctx;
  Trace *trace;
  const Growth *rounds;
  const Grammar *grammar;
  Panel rules, working;
  Choices *variables;
  Ints *samples; // a word for each member, cut off just past LONGEST_SAMPLE
  int told, lines;
} Telling;

static void ask_round(Telling *t, int round, Ints joining) {
  Context *ctx = t->ctx;
  const Growth *rounds = t->rounds;
  bool any_word = rounds->goal == GOAL_ANY_WORD;
  Question question = {
      .prompt =
          format(ctx, "Round %d: which further variables are %s, going by those found so far?",
                 round, quality(rounds)),
      .hint = format(
          ctx, "Look for a body made only of %svariables from earlier rounds. There may be none.",
          any_word ? "terminals and " : "")};
  if (round == 1) {
    question.prompt = format(ctx, "Round 1: which variables derive %s in a single step?",
                             any_word ? "a word" : "the empty word");
    question.hint = any_word ? "Look for a body with no variable in it. An empty body counts."
                             : "Look for a body with no symbols at all.";
  }
  int wrong = ask_set(t->trace, question, t->variables, joining);
  if (wrong < 0)
    return;
  const char *name = variable_text(ctx, t->grammar, wrong);
  int joins = rounds->round_of[wrong], reason = rounds->reason[wrong];
  if (!joins)
    explain(t->trace, "%s.", membership_text(ctx, rounds, wrong));
  else if (joins == round)
    explain(t->trace, "%s is missing: %s.", name, reason_text(ctx, rounds, wrong));
  else if (joins < round)
    explain(t->trace, "%s was found in round %d. Give only the new ones.", name, joins);
  else
    explain(t->trace,
            "%s is %s, but its round comes later: %s needs %s, which no earlier round has found.",
            name, quality(rounds), rule_text(ctx, t->grammar, reason),
            grammar_symbol_text(ctx, t->grammar,
                                doubt_in(rounds, rule_body(t->grammar, reason), round)));
}

static const char *sample_text(const Telling *t, int variable) {
  Ints word = t->samples[variable];
  return word.count > LONGEST_SAMPLE ? "a long word" : body_text(t->ctx, t->grammar, word);
}

// "A ⇒ a B ⇒* a b"
static void put_member_line(Telling *t, int variable) {
  Context *ctx = t->ctx;
  int rule = t->rounds->reason[variable], round = t->rounds->round_of[variable];
  Ints body = rule_body(t->grammar, rule), *word = &t->samples[variable];
  for (int at = 0; at < body.count; at++) {
    Ints part = is_variable(body.items[at]) ? t->samples[variable_of(body.items[at])]
                                            : (Ints){&body.items[at], 1, 1};
    for (int i = 0; i < part.count && word->count <= LONGEST_SAMPLE; i++)
      PUSH(ctx, word, part.items[i]);
  }
  const char *text = body_text(ctx, t->grammar, body);
  mark(rule_item(t->rules, t->grammar, rule), MARK_READ);
  put_variable(t->rules, t->grammar, variable, quality(t->rounds));
  mark(put_line(t->working, t->lines++,
                format(ctx, "%s ⇒", variable_text(ctx, t->grammar, variable)),
                round > 1 ? format(ctx, "%s ⇒* %s", text, sample_text(t, variable)) : text,
                format(ctx, "round %d", round)),
       MARK_MADE);
}

// Takes the next members, up to those of that round, in the order they were found.
static Ints take_through(Telling *t, int round) {
  Ints found = t->rounds->found, taken = {0};
  for (; t->told < found.count && t->rounds->round_of[found.items[t->told]] <= round; t->told++)
    PUSH(t->ctx, &taken, found.items[t->told]);
  return taken;
}

static void tell_round(Telling *t, int round) {
  Context *ctx = t->ctx;
  Ints joining = take_through(t, round), reasons = {0};
  ints_sort(joining);
  ask_round(t, round, joining);
  for (int i = 0; i < joining.count && !failed(ctx); i++) {
    put_member_line(t, joining.items[i]);
    PUSH(ctx, &reasons, t->rounds->reason[joining.items[i]]);
  }
  bool any_word = t->rounds->goal == GOAL_ANY_WORD;
  const char *rules = rules_text(ctx, t->grammar, reasons);
  const char *why =
      round == 1 ? format(ctx, "%s %s %s at once", rules, by_count(reasons.count, "gives", "give"),
                          any_word ? "a word" : "the empty word")
                 : format(ctx, "%s %s only %svariables already found", rules,
                          by_count(reasons.count, "uses", "use"), any_word ? "terminals and " : "");
  const char *sample =
      any_word && round > 1 && joining.count == 1
          ? format(ctx, " It derives %s.", sample_text(t, t->rounds->found.items[t->told - 1]))
          : "";
  step(t->trace, quality(t->rounds), "Round %d: %s, so %s %s %s.%s", round, why,
       variables_text(ctx, t->grammar, joining), by_count(joining.count, "is", "are"),
       quality(t->rounds), sample);
}

static void tell_remaining_rounds(Telling *t) {
  Ints rest = take_through(t, AFTER_ALL_ROUNDS);
  for (int i = 0; i < rest.count && !failed(t->ctx); i++)
    put_member_line(t, rest.items[i]);
  step(t->trace, quality(t->rounds), "The rounds go on in the same way, and find %s.",
       count_text(t->ctx, rest.count, "more variable"));
}

static void tell_end(Telling *t) {
  Context *ctx = t->ctx;
  Ints members = t->rounds->members;
  int round = members.count ? t->rounds->round_of[t->rounds->found.items[t->told - 1]] + 1 : 1;
  bool all = members.count == grammar_variable_count(t->grammar);
  if (!all)
    ask_round(t, round, (Ints){0});
  mark(put_line(t->working, t->lines++, format(ctx, "%s:", quality(t->rounds)),
                variable_set_text(ctx, t->grammar, members), ""),
       MARK_MADE);
  if (all)
    step(t->trace, quality(t->rounds), "Every variable is %s, so there is nothing more to find.",
         quality(t->rounds));
  else if (!members.count)
    step(t->trace, quality(t->rounds), "%s, so round 1 finds nothing. No variable is %s.",
         t->rounds->goal == GOAL_ANY_WORD ? "No body is free of variables" : "No body is empty",
         quality(t->rounds));
  else
    step(t->trace, quality(t->rounds),
         "Round %d finds nothing new, so no later round could. Only %s %s %s.", round,
         variables_text(ctx, t->grammar, members), by_count(members.count, "is", "are"),
         quality(t->rounds));
}

int narrate_rounds(Panel rules, Panel working, const Growth *rounds) {
  Context *ctx = rules.trace->ctx;
  Telling t = {.ctx = ctx,
               .trace = rules.trace,
               .rounds = rounds,
               .grammar = rounds->grammar,
               .rules = rules,
               .working = working,
               .variables = variable_choices(rules, rounds->grammar),
               .samples = NEW_ARRAY(ctx, Ints, grammar_variable_count(rounds->grammar))};
  for (int round = 1; t.told < rounds->found.count; round++)
    if (round <= MOST_STEPS_ALIKE)
      tell_round(&t, round);
    else
      tell_remaining_rounds(&t);
  tell_end(&t);
  return t.lines;
}
