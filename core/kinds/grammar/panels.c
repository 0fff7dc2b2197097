#include "kinds/grammar/panels.h"

#include "trace/panels.h"

Item put_variable(Panel panel, const Grammar *grammar, int variable, const char *note) {
  return put_head(panel, variable, variable_text(panel.trace->ctx, grammar, variable),
                  variable == grammar->start, note);
}

void remove_variable(Panel panel, const Grammar *grammar, int variable) {
  if (variable == grammar->start)
    put_variable(panel, grammar, variable, "no rules left");
  else
    item_remove(head_item(panel, variable));
}

Item rule_item(Panel panel, const Grammar *grammar, int rule) {
  return body_item(panel, grammar->rules.items[rule].head, rule);
}

Item put_rule(Panel panel, const Grammar *grammar, int rule) {
  return put_production(panel, grammar, grammar->rules.items[rule], rule, (Ints){0});
}

Item put_production(Panel panel, const Grammar *grammar, Production rule, int number, Ints struck) {
  return put_body(panel, rule.head, number, body_text(panel.trace->ctx, grammar, rule.body),
                  struck);
}

static bool has_line(const Grammar *grammar, int variable) {
  return variable == grammar->start || grammar_rules_of(grammar, variable).count;
}

void put_grammar(Panel panel, const Grammar *grammar) {
  Context *ctx = panel.trace->ctx;
  for (int variable = 0; variable < grammar_variable_count(grammar) && !failed(ctx); variable++)
    if (has_line(grammar, variable))
      put_variable(panel, grammar, variable, "");
  for (int rule = 0; rule < grammar->rules.count && !failed(ctx); rule++)
    put_rule(panel, grammar, rule);
}

Panel draw_grammar(Trace *trace, Role role, const char *id, const char *title,
                   const Grammar *grammar) {
  Panel panel = grammar_panel(trace, role, id, title ? title : "Grammar");
  put_grammar(panel, grammar);
  return panel;
}

void mark_rules(Panel panel, const Grammar *grammar, Ints rules, Mark kind) {
  for (int i = 0; i < rules.count && !failed(panel.trace->ctx); i++)
    mark(rule_item(panel, grammar, rules.items[i]), kind);
}

void mark_variables(Panel panel, const Grammar *grammar, Ints variables, Mark kind) {
  for (int i = 0; i < variables.count && !failed(panel.trace->ctx); i++)
    if (has_line(grammar, variables.items[i]))
      mark(head_item(panel, variables.items[i]), kind);
}

Choices *head_choices(Panel panel, const Grammar *grammar, Ints variables) {
  Context *ctx = panel.trace->ctx;
  Choices *choices = choices_new(panel.trace);
  for (int i = 0; i < variables.count && !failed(ctx); i++) {
    Item tapped = head_item(panel, variables.items[i]);
    choices_add(choices, variable_text(ctx, grammar, variables.items[i]), &tapped, 1);
  }
  return choices;
}

Choices *variable_choices(Panel panel, const Grammar *grammar) {
  return head_choices(panel, grammar,
                      ints_range(panel.trace->ctx, grammar_variable_count(grammar)));
}

Choices *rule_choices(Panel panel, const Grammar *grammar, Ints rules) {
  Context *ctx = panel.trace->ctx;
  Choices *choices = choices_new(panel.trace);
  for (int i = 0; i < rules.count && !failed(ctx); i++) {
    Item tapped = rule_item(panel, grammar, rules.items[i]);
    choices_add_distinct(choices, rule_text(ctx, grammar, rules.items[i]), &tapped, 1);
  }
  return choices;
}

Choices *terminal_choices(Trace *trace, Ints terminals) {
  Choices *choices = choices_new(trace);
  for (int i = 0; i < terminals.count; i++)
    choices_add_distinct(choices, symbol_text(trace->ctx, terminals.items[i]), NULL, 0);
  return choices;
}

void choices_add_distinct(Choices *choices, const char *label, const Item *items, int item_count) {
  Context *ctx = choices->trace->ctx;
  const char *distinct = label;
  for (int copy = 2; names_find(&choices->roster.names, rich_plain(ctx, distinct)) >= 0; copy++)
    distinct = format(ctx, "%s (%d)", label, copy);
  if (spend(ctx, 20))
    choices_add(choices, distinct, items, item_count);
}
