// The clean-up in brief: one step for each stage. The grammar changes in place, and a working
// beside it says where each change comes from.
#include "methods/grammars/cleaning/steps.h"

#include "kinds/grammar/panels.h"
#include "languages/variable_reasons.h"
#include "methods/grammars/cleaning/brief.h"
#include "methods/grammars/cleaning/gains.h"
#include "methods/grammars/cleaning/questions.h"
#include "trace/panels.h"

static const char *const phase = "cleaning up";

typedef struct {
  Trace *trace;
  Panel lines; // made with the first line, so that a clean grammar has none
  int count;
} Working;

static void write_line(Working *working, const char *lead, const char *text, const char *note) {
  if (!working->count)
    working->lines = lines_panel(working->trace, ROLE_WORK, "cleanup", "Clean-up");
  mark(put_line(working->lines, working->count++, lead, text, note), MARK_MADE);
}

static void write_gains(Working *working, const Grammar *result, Gains gains) {
  Context *ctx = working->trace->ctx;
  for (int i = 0; i < gains.count && i < MOST_STEPS_ALIKE; i++) {
    Gain gain = gains.items[i];
    int head = result->rules.items[gain.rules.items[0]].head;
    write_line(working, format(ctx, "%s →", variable_text(ctx, result, head)),
               with_bodies_whole(ctx, bodies_in_brief(ctx, result, gain.rules, WRITTEN_ROOM)),
               format(ctx, "from %s", gain.source));
  }
  if (gains.count > MOST_STEPS_ALIKE)
    write_line(working, "", "and so on", "");
}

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

static void show_change(Panel panel, const Cleanup *cleanup, const Grammar *from,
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
  for (int i = 0; i < to->rules.count && !failed(ctx); i++) {
    Production rule = to->rules.items[i];
    if (!has_production(from, rule))
      mark(put_production(panel, to, rule, lasting_number(cleanup, rule), (Ints){0}), MARK_MADE);
  }
}

static void tell_nullable(Panel panel, Working *working, const Cleanup *cleanup) {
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
  const Grammar *result = cleanup->nullable->result;
  const char *names = variables_text(ctx, grammar, nullable->members);
  Gains gains = nullable_gains(ctx, cleanup->nullable);
  show_change(panel, cleanup, grammar, result);
  write_line(working, "nullable:", names, "");
  write_gains(working, result, gains);
  step(trace, phase,
       "%s can vanish, so write each body with and without %s, in every way. That adds %s. Then "
       "the %s-rules can go.",
       names, by_count(nullable->members.count, "it", "them"), gains_text(ctx, result, gains),
       ctx->conventions.empty_word);
}

static void tell_units(Panel panel, Working *working, const Cleanup *cleanup) {
  Context *ctx = panel.trace->ctx;
  const Units *units = cleanup->units;
  const Grammar *grammar = units->grammar;
  Item *items = NEW_ARRAY(ctx, Item, grammar->rules.count);
  for (int i = 0; i < grammar->rules.count; i++)
    items[i] = lasting_item(panel, cleanup, grammar->rules.items[i]);
  ask_unit_rules(panel.trace, units, items);
  const char *rules = rules_text(ctx, grammar, units->unit_rules);
  Gains gains = unit_gains(ctx, units);
  show_change(panel, cleanup, grammar, units->result);
  write_line(working, "unit rules:", rules, "");
  write_gains(working, units->result, gains);
  step(panel.trace, phase,
       "In place of %s, each variable takes the other bodies of all that it reaches by unit rules. "
       "That adds %s.",
       rules, gains_text(ctx, units->result, gains));
}

static void tell_useless(Panel panel, Working *working, const Cleanup *cleanup) {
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
  write_line(working, "useless:", variables_text(ctx, grammar, going), "");
  Strings reasons = {0};
  if (dead.count)
    PUSH(ctx, &reasons,
         format(ctx, "%s %s no word", variables_text(ctx, grammar, dead),
                by_count(dead.count, "derives", "derive")));
  if (cut_off.count)
    PUSH(ctx, &reasons,
         format(ctx, "%s %s cut off from the start", variables_text(ctx, grammar, cut_off),
                by_count(cut_off.count, "is", "are")));
  step(trace, phase, "As the grammar stands, %s. Every rule that mentions %s is useless, and goes.",
       join(ctx, reasons, ", and "), by_count(going.count, "it", "them"));
}

void narrate_cleanup(Panel panel, const Cleanup *cleanup) {
  Trace *trace = panel.trace;
  int first_step = trace->step_count;
  Working working = {.trace = trace};
  if (cleanup->shortened != cleanup->given) {
    show_change(panel, cleanup, cleanup->given, cleanup->shortened);
    step(
        trace, phase,
        "Each nullable symbol in a body doubles the ways to write it. So bodies with very many are "
        "first split into chains of short ones.");
  }
  if (cleanup->nullable->nullable.members.count)
    tell_nullable(panel, &working, cleanup);
  if (cleanup->units->unit_rules.count)
    tell_units(panel, &working, cleanup);
  if (cleanup->result->rules.count < cleanup->units->result->rules.count)
    tell_useless(panel, &working, cleanup);
  if (trace->step_count == first_step)
    step(trace, phase,
         "There are no %s-rules, unit rules or useless rules, so there is nothing to clean up.",
         trace->ctx->conventions.empty_word);
}
