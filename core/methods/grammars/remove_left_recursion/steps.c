// Says what is wrong with the grammar and whether to clean it. ../rewriting tells the rest.
#include "methods/grammars/remove_left_recursion/steps.h"

#include "kinds/grammar/panels.h"
#include "methods/grammars/cleaning/steps.h"
#include "methods/grammars/rewriting/steps.h"

static void tell_why_clean(Trace *trace, const RecursionRemoval *removal) {
  Context *ctx = trace->ctx;
  const Grammar *given = removal->given;
  LeftRecursion faults = removal->faults;
  if (faults.hidden >= 0)
    step(trace, "the plan",
         "%s hides left recursion: %s can vanish, and what follows then comes to the front. The "
         "method reads only first symbols, so clean the grammar first.",
         rule_in_brief(ctx, given, faults.hidden),
         grammar_symbol_text(ctx, given, rule_body(given, faults.hidden).items[0]));
  else if (faults.cyclic >= 0)
    step(trace, "the plan",
         "By way of %s, %s can turn back into itself, with nothing added. A new variable would "
         "only inherit that cycle, so clean the grammar first.",
         rule_in_brief(ctx, given, faults.cyclic),
         variable_text(ctx, given, given->rules.items[faults.cyclic].head));
  else
    step(trace, "the plan",
         "%s derives the empty word, which the result is to leave out. So clean the grammar first.",
         variable_text(ctx, given, given->start));
}

static void tell_fault(Panel panel, const RecursionRemoval *removal) {
  Context *ctx = panel.trace->ctx;
  const Grammar *given = removal->given;
  Production rule = given->rules.items[removal->faults.recursive];
  const char *head = variable_text(ctx, given, rule.head);
  const char *fault = rule_in_brief(ctx, given, removal->faults.recursive);
  const char *first = grammar_symbol_text(ctx, given, rule.body.items[0]);
  mark(rule_item(panel, given, removal->faults.recursive), MARK_READ);
  if (leading_variable(rule.body) == rule.head)
    step(
        panel.trace, "the plan",
        "%s starts with its own head, so %s is left-recursive: it can be expanded for ever without "
        "a terminal coming to the front.",
        fault, head);
  else
    step(
        panel.trace, "the plan",
        "%s starts with %s, and expanding first symbols leads from %s back to %s. That is indirect "
        "left recursion. Substitution will make it direct.",
        fault, first, first, head);
}

Panel narrate_recursion_removal(Trace *trace, const RecursionRemoval *removal) {
  Role role = removal->rewriting ? ROLE_INPUT : ROLE_RESULT;
  const char *id = removal->rewriting ? "grammar" : "result";
  Panel given = removal->cleanup ? draw_cleanup(trace, role, id, NULL, removal->cleanup)
                                 : draw_grammar(trace, role, id, NULL, removal->given);
  if (removal->cleanup) {
    tell_why_clean(trace, removal);
    narrate_cleanup(given, removal->cleanup);
  } else if (removal->rewriting) {
    tell_fault(given, removal);
  }
  if (!removal->rewriting) {
    step(
        trace, "the result",
        "No variable %s a string that starts with itself, so there is no left recursion to remove.",
        removal->cleanup ? "now derives" : "derives");
    return given;
  }
  RewritingView view = rewriting_view(trace, removal->rewriting, NAMES_KEPT);
  narrate_forwards(&view);
  step(trace, "the result",
       "No chain of first symbols leads back to where it began, so no left recursion remains.");
  return view.grammar;
}
