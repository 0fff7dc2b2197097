// Retells the way to Greibach normal form. The two passes are told in ../rewriting.
#include "methods/grammars/gnf/steps.h"

#include "kinds/grammar/panels.h"
#include "methods/grammars/cleaning/questions.h"
#include "methods/grammars/cleaning/steps.h"
#include "methods/grammars/rewriting/steps.h"

static const char *const goal = "one terminal and then only variables";

static void tell_chomsky(Trace *trace, const Greibach *greibach) {
  Context *ctx = trace->ctx;
  const Grammar *cleaned = greibach->cleanup->result, *chomsky = greibach->chomsky;
  Ints changed = {0};
  for (int i = 0; i < chomsky->rules.count && spend(ctx, 4); i++)
    if (!has_production(cleaned, chomsky->rules.items[i]))
      PUSH(ctx, &changed, i);
  if (!changed.count) {
    step(trace, "Chomsky form",
         "Every body is one terminal or two variables, so this is Chomsky normal form already.");
    return;
  }
  Panel panel = draw_grammar(trace, ROLE_INPUT, "chomsky", "Chomsky form", chomsky);
  mark_rules(panel, chomsky, changed, MARK_MADE);
  const char *borrowing = "";
  if (greibach->borrowed.count) {
    Production rule = cleaned->rules.items[greibach->borrowed.items[0]];
    borrowing = format(ctx, " %s can stand for %s, as it has no other body.",
                       variable_text(ctx, cleaned, rule.head), body_text(ctx, cleaned, rule.body));
  }
  step(trace, "Chomsky form",
       "Go to Chomsky normal form, where every body is one terminal or two variables. That takes "
       "%s.%s",
       rules_text(ctx, chomsky, changed), borrowing);
}

static void tell_renaming(RewritingView *v, const Grammar *chomsky) {
  Context *ctx = v->ctx;
  const Rewriting *rewriting = v->rewriting;
  Strings pairs = {0};
  for (int place = 0; place < rewriting->listed.count && !failed(ctx); place++) {
    int variable = rewriting_place(rewriting, place);
    PUSH(ctx, &pairs,
         format(ctx, "%s = %s", variable_text(ctx, v->pool, variable),
                variable_text(ctx, chomsky, rewriting->listed.items[variable])));
  }
  write_work(v, "names:", join(ctx, pairs, ", "), "");
  show_grammar(v, rewriting->first);
  for (int variable = 0; variable < rewriting->listed.count; variable++)
    mark(head_item(v->grammar, variable), MARK_MADE);
  step(v->trace, "renaming", "%s, and write the rules again. The start is now called %s.",
       rewriting->reversed ? "The listed order would make far too many rules, so number the "
                             "variables last to first"
                           : "Number the variables in the order listed",
       variable_text(ctx, v->pool, v->pool->start));
}

// The first rule with that terminal after its first symbol.
static int rule_holding(const Grammar *grammar, int terminal) {
  for (int i = 0; i < grammar->rules.count; i++)
    if (ints_find(body_tail(rule_body(grammar, i)), terminal) >= 0)
      return i;
  return -1;
}

static void ask_inner(Trace *trace, const Greibach *greibach) {
  Context *ctx = trace->ctx;
  const Grammar *grammar = greibach->leading;
  Ints terminals = grammar_terminals(ctx, grammar);
  if (terminals.count > MOST_KEYS)
    return;
  Question question = {.prompt = "Which terminals need a variable to stand for them?",
                       .hint = "A body must be one terminal and then only variables."};
  int wrong =
      ask_among(trace, question, terminal_choices(trace, terminals), terminals, greibach->inner);
  if (wrong < 0)
    return;
  const char *terminal = grammar_symbol_text(ctx, grammar, wrong);
  int rule = rule_holding(grammar, wrong);
  if (rule < 0)
    explain(trace, "%s only ever comes first in a body, where it belongs.", terminal);
  else
    explain(trace, "%s has %s after its first symbol, where only variables may stand.",
            rule_in_brief(ctx, grammar, rule), terminal);
}

static void tell_inner(RewritingView *v, const Greibach *greibach) {
  Context *ctx = v->ctx;
  const Grammar *result = greibach->result;
  ask_inner(v->trace, greibach);
  show_grammar(v, result);
  for (int head = 0; head < grammar_variable_count(result); head++) {
    Ints rules = grammar_rules_of(result, head);
    for (int place = 0; place < rules.count && spend(ctx, 4); place++)
      if (!has_production(greibach->leading, result->rules.items[rules.items[place]]))
        mark_body(v, head, place, MARK_MADE);
  }
  Ints added = {0};
  for (int i = 0; i < greibach->stand_ins.count && !failed(ctx); i++) {
    int variable = greibach->stand_ins.items[i];
    PUSH(ctx, &added, grammar_rules_of(result, variable).items[0]);
    write_work(v, format(ctx, "%s →", variable_text(ctx, result, variable)),
               grammar_symbol_text(ctx, result, greibach->inner.items[i]), "");
  }
  step(v->trace, "inner terminals",
       "Only variables may follow the first terminal. Add %s, and use %s wherever the terminal is "
       "not first in a body.",
       rules_text(ctx, result, added), by_count(added.count, "that variable", "those variables"));
}

static void tell_finished(RewritingView *v, const Grammar *result) {
  Context *ctx = v->ctx;
  Ints all = ints_range(ctx, grammar_variable_count(result));
  Ints unused = ints_without(ctx, all, reach_from_start(ctx, result).members);
  mark_variables(v->grammar, result, unused, MARK_READ);
  step(v->trace, "the result", "Every body is now %s: this is Greibach normal form.%s", goal,
       unused.count
           ? format(ctx, " The start no longer reaches %s, so you may drop %s.",
                    variables_text(ctx, result, unused), by_count(unused.count, "it", "them"))
           : "");
}

Panel narrate_gnf(Trace *trace, const Greibach *greibach) {
  const Cleanup *cleanup = greibach->cleanup;
  if (!cleanup) {
    Panel panel = draw_grammar(trace, ROLE_RESULT, "result", NULL, greibach->result);
    step(trace, "the plan",
         "No body needs changing: in Greibach normal form each is %s, and this "
         "grammar is in that form already.",
         goal);
    return panel;
  }
  Panel given = greibach->rewriting ? draw_cleanup(trace, ROLE_INPUT, "grammar", NULL, cleanup)
                                    : draw_cleanup(trace, ROLE_RESULT, "result", NULL, cleanup);
  step(trace, "the plan",
       "Every body must become %s. The plan: clean up, %sremove left recursion, and substitute "
       "until terminals lead.",
       goal, greibach->names == NAMES_NUMBERED ? "go to Chomsky normal form, " : "");
  narrate_cleanup(given, cleanup);
  if (!greibach->rewriting) {
    if (greibach->result->rules.count)
      step(trace, "the result", "That was enough: every body is now %s.", goal);
    else
      step(trace, "the result",
           "No rule is left, because the start derives no word of one or more symbols.");
    return given;
  }
  RewritingView view = rewriting_view(trace, greibach->rewriting, greibach->names);
  if (greibach->chomsky) {
    tell_chomsky(trace, greibach);
    tell_renaming(&view, greibach->chomsky);
  }
  narrate_forwards(&view);
  narrate_backwards(&view);
  if (greibach->inner.count)
    tell_inner(&view, greibach);
  tell_finished(&view, greibach->result);
  return view.grammar;
}
