#include "methods/grammars/cleaning/questions.h"

#include "kinds/grammar/panels.h"
#include "trace/typed_choices.h"

enum { MOST_RULES_SPOKEN = 4 };

// Longest first, then by symbols: an order that says nothing about which are right.
static bool comes_before(Ints a, Ints b) {
  if (a.count != b.count)
    return a.count > b.count;
  int at = 0;
  while (at < a.count && a.items[at] == b.items[at])
    at++;
  return at < a.count && a.items[at] < b.items[at];
}

// Gives the rule behind each choice in `order`.
static Choices *body_choices(Trace *trace, const Grammar *offered, Ints *order) {
  Context *ctx = trace->ctx;
  const Production *rules = offered->rules.items;
  *order = ints_range(ctx, offered->rules.count);
  for (int i = 1; i < order->count; i++) {
    int at = i;
    for (; at > 0 && comes_before(rules[i].body, rules[order->items[at - 1]].body); at--)
      order->items[at] = order->items[at - 1];
    order->items[at] = i;
  }
  Choices *choices = choices_new(trace);
  for (int key = 0; key < order->count; key++)
    choices_add_distinct(choices, body_text(ctx, offered, rules[order->items[key]].body), NULL, 0);
  return choices;
}

int ask_bodies(Trace *trace, Question question, const Grammar *offered, Ints right,
               OtherBodies others) {
  if (offered->rules.count > MOST_KEYS || !right.count)
    return -1;
  Ints order;
  Choices *choices = body_choices(trace, offered, &order);
  const char *stray = allow_typed_bodies(choices, others.harmless);
  int wrong = ask_among(trace, question, choices, order, right);
  if (stray)
    explain(trace, "%s does not belong. %s", stray, others.why_not);
  return stray ? -1 : wrong;
}

int ask_body(Trace *trace, Question question, const Grammar *offered, int right,
             const char *why_not) {
  Ints order;
  Choices *choices = body_choices(trace, offered, &order);
  const char *stray = allow_typed_bodies(choices, NULL);
  int wrong = ask_one(trace, question, choices, ints_find(order, right));
  if (stray)
    explain(trace, "%s %s", stray, why_not);
  return wrong < 0 || stray ? -1 : order.items[wrong];
}

int ask_rules(Trace *trace, Question question, const Grammar *grammar, const Item *items,
              Ints right) {
  if (!grammar->rules.count || grammar->rules.count > MOST_KEYS)
    return -1;
  Choices *choices = choices_new(trace);
  for (int rule = 0; rule < grammar->rules.count; rule++)
    choices_add_distinct(choices, rule_text(trace->ctx, grammar, rule), &items[rule], 1);
  const char *stray = allow_typed_bodies(choices, NULL);
  int wrong = ask_set(trace, question, choices, right);
  if (stray)
    explain(
        trace,
        "%s does not name a rule of the grammar as it stands. Give a head, an arrow and a body.",
        stray);
  return stray ? -1 : wrong;
}

Item *rule_items(Panel panel, const Grammar *grammar) {
  Item *items = NEW_ARRAY(panel.trace->ctx, Item, grammar->rules.count);
  for (int rule = 0; rule < grammar->rules.count; rule++)
    items[rule] = rule_item(panel, grammar, rule);
  return items;
}

void ask_unit_rules(Trace *trace, const Units *units, const Item *items) {
  Context *ctx = trace->ctx;
  Question question = {.prompt = "Which rules are unit rules?",
                       .hint = "A unit rule only swaps one variable for another."};
  int wrong = ask_rules(trace, question, units->grammar, items, units->unit_rules);
  if (wrong < 0)
    return;
  Ints body = rule_body(units->grammar, wrong);
  explain(trace, "The body of %s is %s.", rule_text(ctx, units->grammar, wrong),
          is_unit_body(body) ? "a single variable, so this unit rule is missing"
          : body.count == 1  ? "a terminal. A unit rule has a single variable there"
          : body.count       ? "more than one symbol. A unit rule has a single variable there"
                             : "empty. A unit rule has a single variable there");
}

const char *rules_text(Context *ctx, const Grammar *grammar, Ints rules) {
  int shown = rules.count > MOST_RULES_SPOKEN ? MOST_RULES_SPOKEN - 1 : rules.count;
  Strings parts = {0};
  for (int i = 0; i < shown; i++)
    PUSH(ctx, &parts, rule_text(ctx, grammar, rules.items[i]));
  if (shown < rules.count)
    PUSH(ctx, &parts, format(ctx, "%s more", number_text(ctx, rules.count - shown)));
  return join_and(ctx, parts);
}
