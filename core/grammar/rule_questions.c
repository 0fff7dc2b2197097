#include "grammar/rule_questions.h"

#include "grammar/grammar_text.h"

#include <string.h>

enum { MOST_RULES_SPOKEN = 4 };

static const char *squeezed(Context *ctx, const char *text) {
  Text kept = {0};
  Cursor cursor = cursor_new(text);
  while (cursor_peek(&cursor)) {
    int32_t code = cursor_take_arrow(&cursor) ? '>' : cursor_next(&cursor);
    if (code != ' ' && code != '_')
      text_add_code(ctx, &kept, subscript_digit(code) < 0 ? code : '0' + subscript_digit(code));
  }
  return spells_empty_word(text_string(&kept)) ? ctx->conventions.empty_word : text_string(&kept);
}

// The choice that a typed piece spells, or else the piece.
static const char *spelled_choice(Context *ctx, const Names *labels, const char *piece) {
  const char *wanted = squeezed(ctx, piece);
  for (int i = 0; names_find(labels, piece) < 0 && i < names_count(labels); i++)
    if (same(squeezed(ctx, names_get(labels, i)), wanted))
      return names_get(labels, i);
  return piece;
}

// Tapped choices come in quotes. This gives a typed "aB | a" that same form.
static void quote_typed_answer(const Choices *choices) {
  Trace *trace = choices->trace;
  Context *ctx = trace->ctx;
  const char *text = trace->answer.text;
  if (trace->answer.step != trace->step_count || strpbrk(text, "\"{[<") || spells_empty_set(text) ||
      is_one_of(text, "none nothing"))
    return;
  Strings pieces = {0};
  for (text += strspn(text, " ,|/;"); *text && spend(ctx, 100); text += strspn(text, " ,|/;")) {
    int size = (int)strcspn(text, ",|/;");
    while (text[size - 1] == ' ')
      size--;
    const char *piece = format(ctx, "%.*s", size, text);
    PUSH(ctx, &pieces, quote(ctx, spelled_choice(ctx, &choices->roster.names, piece)));
    text += size;
  }
  trace->answer.text = join(ctx, pieces, ", ");
}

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
  quote_typed_answer(choices);
  return choices;
}

int ask_bodies(Trace *trace, Question question, const Grammar *offered, Ints right) {
  if (offered->rules.count > MOST_KEYS || !right.count)
    return -1;
  Ints order, right_keys = {0};
  Choices *choices = body_choices(trace, offered, &order);
  for (int key = 0; key < order.count; key++)
    if (ints_has(right, order.items[key]))
      PUSH(trace->ctx, &right_keys, key);
  int wrong = ask_set(trace, question, choices, right_keys);
  return wrong < 0 ? -1 : order.items[wrong];
}

int ask_body(Trace *trace, Question question, const Grammar *offered, int right) {
  Ints order;
  Choices *choices = body_choices(trace, offered, &order);
  int key = 0;
  while (order.items[key] != right)
    key++;
  int wrong = ask_one(trace, question, choices, key);
  return wrong < 0 ? -1 : order.items[wrong];
}

int ask_rules(Trace *trace, Question question, const Grammar *grammar, const Item *items,
              Ints right) {
  if (!grammar->rules.count || grammar->rules.count > MOST_KEYS)
    return -1;
  Choices *choices = choices_new(trace);
  for (int rule = 0; rule < grammar->rules.count; rule++)
    choices_add_distinct(choices, rule_text(trace->ctx, grammar, rule), &items[rule], 1);
  quote_typed_answer(choices);
  return ask_set(trace, question, choices, right);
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
  Ints body = units->grammar->rules.items[wrong].body;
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
