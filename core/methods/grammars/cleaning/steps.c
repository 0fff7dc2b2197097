// The clean-up in brief: one step for each stage, all in one panel.
#include "methods/grammars/cleaning/steps.h"

#include "kinds/grammar/panels.h"
#include "languages/variable_reasons.h"
#include "methods/grammars/cleaning/questions.h"
#include "trace/panels.h"

static const char *const phase = "cleaning up";

// A rule keeps one item from stage to stage. One that lasts has its number in the result, and the
// others follow, numbered by the first stage that has them.
static int lasting_number(const Cleanup *cleanup, Production rule) {
  const Grammar *stages[] = {cleanup->result, cleanup->given, cleanup->shortened,
                             cleanup->nullable->result, cleanup->units->result};
  int offset = 0;
  for (int i = 0; i < COUNT_OF(stages); i++) {
    int number = grammar_find_rule(stages[i], rule.head, rule.body);
    if (number >= 0)
      return offset + number;
    offset += stages[i]->rules.count;
  }
  return offset;
}

static Item lasting_item(Panel panel, const Cleanup *cleanup, Production rule) {
  return body_item(panel, rule.head, lasting_number(cleanup, rule));
}

Panel draw_cleanup(Trace *trace, Role role, const char *id, const char *title,
                   const Cleanup *cleanup) {
  const Grammar *given = cleanup->given;
  Panel panel = grammar_panel(trace, role, id, title ? title : "Grammar");
  for (int variable = 0; variable < grammar_variable_count(given); variable++)
    if (variable == given->start || has_rules(given, variable))
      put_variable(panel, given, variable, "");
  for (int i = 0; i < given->rules.count && !failed(trace->ctx); i++)
    put_production(panel, given, given->rules.items[i],
                   lasting_number(cleanup, given->rules.items[i]), (Ints){0});
  return panel;
}

// Returns how many rules are new.
static int show_change(Panel panel, const Cleanup *cleanup, const Grammar *from,
                       const Grammar *to) {
  Context *ctx = panel.trace->ctx;
  for (int variable = 0; variable < grammar_variable_count(to) && !failed(ctx); variable++)
    if (has_rules(to, variable) && !has_rules(from, variable))
      mark(put_variable(panel, to, variable, ""), MARK_MADE);
    else if (has_rules(from, variable) && !has_rules(to, variable))
      remove_variable(panel, to, variable);
  for (int i = 0; i < from->rules.count && !failed(ctx); i++)
    if (!has_production(to, from->rules.items[i]))
      item_remove(lasting_item(panel, cleanup, from->rules.items[i]));
  int added = 0;
  for (int i = 0; i < to->rules.count && !failed(ctx); i++) {
    Production rule = to->rules.items[i];
    if (has_production(from, rule))
      continue;
    mark(put_production(panel, to, rule, lasting_number(cleanup, rule), (Ints){0}), MARK_MADE);
    added++;
  }
  return added;
}

static void tell_nullable(Panel panel, const Cleanup *cleanup) {
  Trace *trace = panel.trace;
  Context *ctx = trace->ctx;
  const Growth *nullable = &cleanup->nullable->nullable;
  const Grammar *grammar = nullable->grammar;
  Question question = {
      .prompt = "Which variables are nullable?",
      .hint =
          "Start from the empty bodies. A body made only of nullable variables can vanish too."};
  int wrong = ask_set(trace, question, variable_choices(panel, grammar), nullable->members);
  if (wrong >= 0)
    explain(trace, "%s.", membership_text(ctx, nullable, wrong));
  int added = show_change(panel, cleanup, grammar, cleanup->nullable->result);
  step(trace, phase,
       "%s %s nullable. Striking %s out of the bodies in every way adds %s, and then the %s-rules "
       "can go.",
       variables_text(ctx, grammar, nullable->members),
       by_count(nullable->members.count, "is", "are"),
       by_count(nullable->members.count, "it", "them"),
       added ? count_text(ctx, added, "rule") : "nothing", ctx->conventions.empty_word);
}

static void tell_units(Panel panel, const Cleanup *cleanup) {
  Context *ctx = panel.trace->ctx;
  const Units *units = cleanup->units;
  const Grammar *grammar = units->grammar;
  Item *items = NEW_ARRAY(ctx, Item, grammar->rules.count);
  for (int i = 0; i < grammar->rules.count; i++)
    items[i] = lasting_item(panel, cleanup, grammar->rules.items[i]);
  ask_unit_rules(panel.trace, units, items);
  int added = show_change(panel, cleanup, grammar, units->result), count = units->unit_rules.count;
  step(panel.trace, phase,
       "The unit %s %s %s. Each variable takes the other bodies of all that it reached by unit "
       "rules, which adds %s.",
       by_count(count, "rule", "rules"), rules_text(ctx, grammar, units->unit_rules),
       by_count(count, "goes", "go"), added ? count_text(ctx, added, "rule") : "nothing");
}

static void tell_useless(Panel panel, const Cleanup *cleanup) {
  Trace *trace = panel.trace;
  Context *ctx = trace->ctx;
  const Useless *useless = cleanup->useless;
  const Grammar *grammar = cleanup->units->result;
  Ints listed = grammar_listed_variables(ctx, grammar);
  Ints going = ints_without(ctx, listed, useless->reachable.members);
  Ints dead = ints_without(ctx, going, useless->generating.members);
  Ints cut_off = {0};
  for (int i = 0; i < going.count; i++)
    if (useless->generating.round_of[going.items[i]])
      PUSH(ctx, &cut_off, going.items[i]);
  ints_sort(going);
  Question question = {.prompt = "Which variables are useless now?",
                       .hint = "First find those that derive no word. Without their rules, which "
                               "can the start not reach?"};
  int wrong = ask_among(trace, question, head_choices(panel, grammar, listed), listed, going);
  if (wrong >= 0)
    explain(trace, "%s.", usefulness_text(ctx, useless, wrong));

  show_change(panel, cleanup, grammar, cleanup->result);
  Strings reasons = {0};
  if (dead.count)
    PUSH(ctx, &reasons,
         format(ctx, "%s %s no word", variables_text(ctx, grammar, dead),
                by_count(dead.count, "derives", "derive")));
  if (cut_off.count)
    PUSH(ctx, &reasons,
         format(ctx, "%s %s cut off from the start", variables_text(ctx, grammar, cut_off),
                by_count(cut_off.count, "is", "are")));
  step(trace, phase, "Now %s. Every rule that mentions %s is useless, and goes.",
       join(ctx, reasons, ", and "), by_count(going.count, "it", "them"));
}

void narrate_cleanup(Panel panel, const Cleanup *cleanup) {
  Trace *trace = panel.trace;
  int first_step = trace->step_count;
  if (cleanup->shortened != cleanup->given) {
    show_change(panel, cleanup, cleanup->given, cleanup->shortened);
    step(
        trace, phase,
        "Each nullable symbol in a body doubles the ways to write it. So bodies with very many are "
        "first split into chains of short ones.");
  }
  if (cleanup->nullable->nullable.members.count)
    tell_nullable(panel, cleanup);
  if (cleanup->units->unit_rules.count)
    tell_units(panel, cleanup);
  if (cleanup->result->rules.count < cleanup->units->result->rules.count)
    tell_useless(panel, cleanup);
  if (trace->step_count == first_step)
    step(trace, phase,
         "There are no %s-rules, unit rules or useless rules, so there is nothing to clean up.",
         trace->ctx->conventions.empty_word);
}
