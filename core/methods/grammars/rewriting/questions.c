// What a student is asked during a rewriting: bodies to tap, or a few to type.
#include "kinds/grammar/panels.h"
#include "methods/grammars/rewriting/steps.h"
#include "methods/grammars/rewriting/typed_bodies.h"
#include "trace/typed_choices.h"

#include <stdlib.h>

enum { MOST_CHOICES_TO_TAP = 12, MOST_TO_COUNT = 200 };

static const char *name(const RewritingView *v, int variable) {
  return variable_text(v->ctx, v->pool, variable);
}

static const char *brief(const RewritingView *v, Ints body) {
  return body_in_brief(v->ctx, v->pool, body);
}

static const char *first_symbol(const RewritingView *v, Ints body) {
  return grammar_symbol_text(v->ctx, v->pool, body.items[0]);
}

// Asks for the bodies of the line whose compare_leader() is at most 0. Gives the rule that is
// wrongly in or out, or -1.
static int ask_to_tap(const RewritingView *v, Question question, int head, Ints line) {
  if (failed(v->ctx) || line.count > MOST_CHOICES_TO_TAP || line.count > v->shown.items[head])
    return -1;
  Choices *choices = choices_new(v->trace);
  Ints right = {0};
  for (int place = 0; place < line.count; place++) {
    Item tapped = body_item(v->grammar, head, place);
    choices_add_distinct(choices, body_text(v->ctx, v->pool, rule_body(v->pool, line.items[place])),
                         &tapped, 1);
    if (compare_leader(v, line.items[place]) <= 0)
      PUSH(v->ctx, &right, place);
  }
  question.subject = head_item(v->grammar, head);
  allow_typed_bodies(choices, NULL);
  int wrong = ask_set(v->trace, question, choices, right);
  return wrong < 0 ? -1 : line.items[wrong];
}

void ask_out_of_order(const RewritingView *v, int head, Ints line) {
  Question question = {
      .prompt = format(v->ctx, "It is the turn of %s. Which of its bodies must change, if any?",
                       name(v, head)),
      .hint = "Look only at the first symbol of each body, and at its place in the order."};
  int wrong = ask_to_tap(v, question, head, line);
  if (wrong < 0)
    return;
  Ints body = rule_body(v->pool, wrong);
  int order = compare_leader(v, wrong);
  if (leading_variable(body) < 0)
    explain(v->trace, "%s does not start with a variable, so it stays.", brief(v, body));
  else if (!order)
    explain(v->trace, "%s starts with %s itself, so it must change.", brief(v, body),
            name(v, head));
  else
    explain(v->trace, "%s starts with %s, which comes %s %s in the order, so it %s.",
            brief(v, body), first_symbol(v, body), order < 0 ? "before" : "after", name(v, head),
            order < 0 ? "must change" : "stays for now");
}

void ask_recursive(const RewritingView *v, const Rewrite *rewrite) {
  const char *head = name(v, rewrite->head);
  Question question = {.prompt = format(v->ctx, "Which bodies of %s are left-recursive?", head),
                       .hint = "Compare the first symbol of each body with the head."};
  int wrong = ask_to_tap(v, question, rewrite->head, rewrite->before);
  if (wrong < 0)
    return;
  Ints body = rule_body(v->pool, wrong);
  if (leading_variable(body) == rewrite->head)
    explain(v->trace, "%s starts with %s, its own head, so it is left-recursive.", brief(v, body),
            head);
  else if (!body.count)
    explain(v->trace, "The empty body does not start with %s, so it is a %s.", head, v->beta);
  else
    explain(v->trace, "%s starts with %s, not with %s. Only the first symbol counts.",
            brief(v, body), first_symbol(v, body), head);
}

void ask_tags(const RewritingView *v, Ints rules, int first_work_line) {
  if (rules.count > MOST_CHOICES_TO_TAP)
    return;
  Choices *choices = choices_new(v->trace);
  Ints right = {0};
  for (int i = 0; i < rules.count; i++) {
    Item tapped = line(v->work, first_work_line + i);
    choices_add_distinct(choices, rule_text(v->ctx, v->pool, rules.items[i]), &tapped, 1);
    if (compare_leader(v, rules.items[i]) <= 0)
      PUSH(v->ctx, &right, i);
  }
  Question question = {
      .prompt =
          "The head has the number i, and the first symbol j. Which rules have i > j or i = j?",
      .hint = "In each rule, compare the two numbers on either side of the arrow."};
  allow_typed_bodies(choices, NULL);
  int wrong = ask_set(v->trace, question, choices, right);
  if (wrong < 0)
    return;
  Production rule = v->pool->rules.items[rules.items[wrong]];
  explain(v->trace, "In %s, i is %d and j is %d, so it %s.", production_text(v->ctx, v->pool, rule),
          rewriting_place(v->rewriting, rule.head) + 1,
          rewriting_place(v->rewriting, leading_variable(rule.body)) + 1,
          compare_leader(v, rules.items[wrong]) <= 0 ? "must change" : "may stay");
}

static void want(const RewritingView *v, BodyAnswer *answer, Ints body, const char *why) {
  PUSH(v->ctx, &answer->wanted, (ExplainedBody){body, why});
}

static void foresee(const RewritingView *v, BodyAnswer *answer, Ints body, const char *why) {
  PUSH(v->ctx, &answer->mistakes, (ExplainedBody){body, why});
}

static void allow(const RewritingView *v, BodyAnswer *answer, Ints line) {
  for (int i = 0; i < line.count; i++)
    PUSH(v->ctx, &answer->harmless, rule_body(v->pool, line.items[i]));
}

// For a line too long to type. Not asked if bodies coincide, which nobody could foresee.
static void ask_count(const RewritingView *v, const Rewrite *rewrite) {
  Context *ctx = v->ctx;
  int replaced = places_led_by(v, rewrite->before, rewrite->leading).count;
  int kept = rewrite->before.count - replaced, made = replaced * rewrite->other.count;
  if (!made || kept + made != rewrite->after.count)
    return;
  const char *head = name(v, rewrite->head), *leading = name(v, rewrite->leading);
  Question question = {
      .prompt = format(
          ctx, "Substitute wherever %s leads a body of %s. How many bodies does %s have then?",
          leading, head, head),
      .hint = format(ctx, "Count the bodies of %s, and the bodies of %s that start with it.",
                     leading, head),
      .subject = head_item(v->grammar, rewrite->head)};
  const char *typed =
      ask_text(v->trace, question, format(ctx, "%d", kept + made), "0 1 2 3 4 5 6 7 8 9");
  if (!typed)
    return;
  char *end;
  long count = strtol(typed, &end, 10);
  if (end == typed)
    explain(v->trace, "Give just the number of bodies.");
  else if (count == kept + made)
    return;
  else if (kept && count == made)
    explain(v->trace, "That counts only the new bodies. Copy down the %s that %s does not lead.",
            kept == 1 ? "body" : body_count_text(ctx, kept), leading);
  else
    explain(v->trace, "%s leads %s of %s. Such a body gives way to %d, and any other stays.",
            leading, body_count_text(ctx, replaced), head, rewrite->other.count);
}

void ask_substitution(const RewritingView *v, const Rewrite *rewrite, int place) {
  Context *ctx = v->ctx;
  if (failed(ctx) || rewrite->after.count > MOST_TO_COUNT ||
      rewrite->before.count > v->shown.items[rewrite->head] ||
      (rewrite->other.count && rewrite->other.count > v->shown.items[rewrite->leading]))
    return;
  int rule = rewrite->before.items[place];
  Ints old = rule_body(v->pool, rule), tail = body_tail(old);
  const char *leading = name(v, rewrite->leading);
  BodyAnswer answer = {
      .head = rewrite->head,
      .why_not =
          format(ctx, "Each new body is one whole body of %s%s.", leading,
                 tail.count ? format(ctx, ", followed by %s unchanged", brief(v, tail)) : "")};
  allow(v, &answer, rewrite->after);
  foresee(v, &answer, old, "That is the body being replaced, so it goes.");
  for (int i = 0; i < rewrite->other.count; i++) {
    Ints source = rule_body(v->pool, rewrite->other.items[i]);
    want(v, &answer, ints_joined(ctx, source, tail),
         format(ctx, "It comes from %s.", rule_in_brief(ctx, v->pool, rewrite->other.items[i])));
    foresee(v, &answer, source,
            format(ctx, "Only the leading %s is replaced: %s must still follow.", leading,
                   brief(v, tail)));
    foresee(v, &answer, ints_joined(ctx, tail, source),
            format(ctx, "The body of %s goes at the front, where %s stood.", leading, leading));
  }
  Question question = {
      .prompt = format(ctx, "Substitute for the leading %s in %s. Which bodies take its place?",
                       leading, rule_in_brief(ctx, v->pool, rule)),
      .hint =
          format(ctx, "There is one for each body that %s has now. Put | between them.", leading),
      .subject = body_item(v->grammar, rewrite->head, place)};
  if (!ask_typed_bodies(v->trace, question, v->pool, &answer))
    ask_count(v, rewrite);
}

void ask_extended(const RewritingView *v, const Rewrite *rewrite) {
  Context *ctx = v->ctx;
  const char *head = name(v, rewrite->head), *fresh = name(v, rewrite->fresh);
  Ints end = ints_of(ctx, variable_symbol(rewrite->fresh));
  BodyAnswer answer = {
      .head = rewrite->head,
      .why_not = format(ctx, "Each new body is one whole %s, and then %s.", v->beta, fresh)};
  allow(v, &answer, rewrite->after);
  for (int i = 0; i < rewrite->before.count; i++) {
    Ints body = rule_body(v->pool, rewrite->before.items[i]);
    if (leading_variable(body) == rewrite->head) {
      const char *why = format(ctx, "It still starts with %s, so it is left-recursive.", head);
      foresee(v, &answer, body, why);
      foresee(v, &answer, ints_joined(ctx, body, end), why);
      foresee(v, &answer, ints_joined(ctx, body_tail(body), end),
              format(ctx, "%s is an %s, and what %s derives starts with a %s.",
                     brief(v, body_tail(body)), v->alpha, head, v->beta));
      continue;
    }
    want(v, &answer, ints_joined(ctx, body, end),
         format(ctx, "%s is a %s, and every %s may be followed by %s.", brief(v, body), v->beta,
                v->beta, fresh));
    foresee(
        v, &answer, ints_joined(ctx, end, body),
        format(ctx, "The %s come after the %s, so %s goes at the end.", v->alpha, v->beta, fresh));
  }
  Question question = {
      .prompt = format(ctx,
                       "A new variable %s will make the repeats. %s keeps each %s, its ways to "
                       "begin: which bodies does it gain?",
                       fresh, head, v->beta),
      .hint = format(
          ctx, "%s begins with one %s. If repeats are to follow, the new variable comes next.",
          head, v->beta),
      .subject = head_item(v->grammar, rewrite->head)};
  ask_typed_bodies(v->trace, question, v->pool, &answer);
}

void ask_fresh_bodies(const RewritingView *v, const Rewrite *rewrite) {
  Context *ctx = v->ctx;
  const char *fresh = name(v, rewrite->fresh);
  Ints end = ints_of(ctx, variable_symbol(rewrite->fresh));
  BodyAnswer answer = {.head = rewrite->fresh,
                       .why_not = format(ctx, "Each body is one whole %s, alone or followed by %s.",
                                         v->alpha, fresh)};
  foresee(v, &answer, (Ints){0},
          format(ctx, "In this form %s stands for at least one %s, and ends with an %s alone.",
                 fresh, v->alpha, v->alpha));
  for (int i = 0; i < rewrite->before.count; i++) {
    Ints body = rule_body(v->pool, rewrite->before.items[i]);
    const char *why = format(ctx, "%s is a %s, and %s repeats only the %s.", brief(v, body),
                             v->beta, fresh, v->alpha);
    if (leading_variable(body) == rewrite->head) {
      Ints alpha = body_tail(body);
      want(
          v, &answer, alpha,
          format(ctx, "%s has to stop some time, and it stops with an %s alone.", fresh, v->alpha));
      want(v, &answer, ints_joined(ctx, alpha, end),
           format(ctx, "Without it, no other %s could follow %s.", v->alpha, brief(v, alpha)));
      foresee(v, &answer, ints_joined(ctx, end, alpha),
              format(ctx, "It starts with %s, so it is left-recursive again.", fresh));
      why = format(ctx, "An %s is what comes after the leading %s.", v->alpha,
                   name(v, rewrite->head));
    }
    foresee(v, &answer, body, why);
    foresee(v, &answer, ints_joined(ctx, body, end), why);
  }
  Question question = {
      .prompt = format(
          ctx, "%s makes one or more of the pieces that repeat, the %s. What are its bodies?",
          fresh, v->alpha),
      .hint =
          format(ctx, "Each %s gives two bodies: one to stop with, and one to go on.", v->alpha)};
  ask_typed_bodies(v->trace, question, v->pool, &answer);
}
