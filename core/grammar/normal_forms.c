#include "grammar/normal_forms.h"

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
