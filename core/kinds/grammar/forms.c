#include "kinds/grammar/forms.h"

#include "kinds/grammar/text.h"

static Misfit misfit_of(const Grammar *grammar, int rule, NormalForm form) {
  Ints body = grammar->rules.items[rule].body;
  if (!body.count && grammar->rules.items[rule].head != grammar->start)
    return (Misfit){FLAW_EMPTY_BODY, rule, 0};
  if (!body.count)
    return (Misfit){occurs_in_body(grammar, grammar->start) ? FLAW_START_IN_BODY : FLAW_NONE, rule,
                    0};
  if (body.count == 1)
    return (Misfit){is_variable(body.items[0]) ? FLAW_UNIT : FLAW_NONE, rule, body.items[0]};
  if (form == FORM_GREIBACH && is_variable(body.items[0]))
    return (Misfit){FLAW_FIRST_VARIABLE, rule, body.items[0]};
  for (int at = form == FORM_GREIBACH; at < body.count; at++)
    if (!is_variable(body.items[at]))
      return (Misfit){FLAW_LATE_TERMINAL, rule, body.items[at]};
  return (Misfit){form == FORM_CHOMSKY && body.count > 2 ? FLAW_TOO_LONG : FLAW_NONE, rule, 0};
}

Misfit first_misfit(const Grammar *grammar, NormalForm form) {
  for (int rule = 0; rule < grammar->rules.count; rule++) {
    Misfit misfit = misfit_of(grammar, rule, form);
    if (misfit.flaw)
      return misfit;
  }
  return (Misfit){0};
}

static int variables_in(Ints body) {
  int count = 0;
  for (int at = 0; at < body.count; at++)
    count += is_variable(body.items[at]);
  return count;
}

Sides body_sides(Ints body) {
  int variables = variables_in(body);
  if (variables != 1)
    return variables ? NOT_REGULAR : EITHER_SIDE;
  return (is_variable(body.items[body.count - 1]) ? RIGHT_LINEAR : 0) |
         (is_variable(body.items[0]) ? LEFT_LINEAR : 0);
}

Sides grammar_sides(const Grammar *grammar) {
  Sides sides = EITHER_SIDE;
  for (int i = 0; i < grammar->rules.count && sides; i++)
    sides &= body_sides(grammar->rules.items[i].body);
  return sides;
}

static int first_rule_with(const Grammar *grammar, Sides sides) {
  for (int i = 0; i < grammar->rules.count; i++)
    if (body_sides(grammar->rules.items[i].body) == sides)
      return i;
  return -1;
}

Sides require_regular(Context *ctx, const Grammar *grammar) {
  Sides sides = grammar_sides(grammar);
  if (sides)
    return sides;
  int culprit = first_rule_with(grammar, NOT_REGULAR);
  if (culprit >= 0)
    fail(ctx, ERROR_KIND,
         "This needs a regular grammar, and the rule %s has %s. A body may hold one variable, "
         "either always last or always first.",
         rule_text(ctx, grammar, culprit),
         variables_in(grammar->rules.items[culprit].body) > 1 ? "more than one variable"
                                                              : "its variable in the middle");
  else
    fail(ctx, ERROR_KIND,
         "This needs a regular grammar, but %s is right-linear and %s is left-linear. A grammar "
         "that mixes the two sides may have no finite automaton.",
         rule_text(ctx, grammar, first_rule_with(grammar, RIGHT_LINEAR)),
         rule_text(ctx, grammar, first_rule_with(grammar, LEFT_LINEAR)));
  return NOT_REGULAR;
}
