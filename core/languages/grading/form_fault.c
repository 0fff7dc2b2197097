// Names the first rule that is not in the normal form asked for, and says how to mend it.
#include "kinds/grammar/text.h"
#include "languages/grading/hints.h"

static const char *reason_text(Context *ctx, const Grammar *grammar, NormalForm form,
                               Misfit misfit) {
  switch (misfit.flaw) {
  case FLAW_EMPTY_BODY:
    return "has an empty body, which only the start variable may have";
  case FLAW_START_IN_BODY:
    return format(ctx, "is allowed only if %s occurs in no body",
                  variable_text(ctx, grammar, grammar->start));
  case FLAW_UNIT:
    return "has one variable alone as its body";
  case FLAW_LATE_TERMINAL:
    return format(ctx, "has the terminal %s %s", grammar_symbol_text(ctx, grammar, misfit.symbol),
                  form == FORM_CHOMSKY ? "beside other symbols" : "after its first symbol");
  case FLAW_TOO_LONG:
    return format(ctx, "has %d variables in its body, and two is the limit",
                  grammar->rules.items[misfit.rule].body.count);
  default:
    return format(ctx, "begins with the variable %s, not a terminal",
                  grammar_symbol_text(ctx, grammar, misfit.symbol));
  }
}

static const char *remedy_text(Context *ctx, const Grammar *grammar, Misfit misfit) {
  Production rule = grammar->rules.items[misfit.rule];
  const char *head = variable_text(ctx, grammar, rule.head);
  switch (misfit.flaw) {
  case FLAW_EMPTY_BODY:
  case FLAW_START_IN_BODY:
    return format(
        ctx, "Drop this rule, and wherever %s occurs in a body, add that body without it.", head);
  case FLAW_LATE_TERMINAL:
    return format(ctx, "Put a new variable in its place, whose only body is %s.",
                  grammar_symbol_text(ctx, grammar, misfit.symbol));
  case FLAW_TOO_LONG:
    return "Let a new variable stand for two neighbours, until only two variables are left.";
  default:
    if (misfit.symbol != variable_symbol(rule.head))
      return format(ctx, "Replace that %s by each of its bodies in turn.",
                    grammar_symbol_text(ctx, grammar, misfit.symbol));
    return misfit.flaw == FLAW_UNIT ? "This rule changes nothing, so drop it."
                                    : "This is left recursion. Substituting would never end, so "
                                      "remove the recursion first.";
  }
}

KindFault form_fault(Context *ctx, const Grammar *grammar, NormalForm form) {
  Misfit misfit = first_misfit(grammar, form);
  if (!misfit.flaw)
    return (KindFault){0};
  return (KindFault){format(ctx, "This is not in %s normal form: %s %s.",
                            form == FORM_CHOMSKY ? "Chomsky" : "Greibach",
                            rule_text(ctx, grammar, misfit.rule),
                            reason_text(ctx, grammar, form, misfit)),
                     {format(ctx, "Each body must be %s. %s",
                             form == FORM_CHOMSKY ? "one terminal or two variables"
                                                  : "one terminal and then only variables",
                             remedy_text(ctx, grammar, misfit)),
                      NULL}};
}
