#include "methods/grammars/cleaning/gains.h"

#include "kinds/grammar/text.h"

enum { SPOKEN_ROOM = 60 };

Gains nullable_gains(Context *ctx, const Nullable *nullable) {
  const Grammar *given = nullable->nullable.grammar;
  Gains gains = {0};
  for (int i = 0; i < nullable->strikings.count && !failed(ctx); i++) {
    const Striking *striking = &nullable->strikings.items[i];
    Ints rules = {0};
    for (int at = 0; at < striking->variants.count && spend(ctx, 4); at++) {
      Variant variant = striking->variants.items[at];
      if (variant.is_new && !has_production(given, nullable->result->rules.items[variant.rule]))
        PUSH(ctx, &rules, variant.rule);
    }
    if (rules.count)
      PUSH(ctx, &gains, (Gain){rules, body_text(ctx, given, striking->source.body)});
  }
  return gains;
}

Gains unit_gains(Context *ctx, const Units *units) {
  const Grammar *given = units->grammar;
  bool *is_met = NEW_ARRAY(ctx, bool, units->result->rules.count);
  Gains gains = {0};
  for (int head = 0; head < grammar_variable_count(given) && !failed(ctx); head++) {
    Ints reached = units->reach[head].found;
    for (int i = 0; i < reached.count && spend(ctx, 1); i++) {
      Ints offered = grammar_rules_of(given, reached.items[i]), rules = {0};
      for (int at = 0; at < offered.count && spend(ctx, 4); at++) {
        int rule = grammar_find_rule(units->result, head, rule_body(given, offered.items[at]));
        if (rule < 0 || is_met[rule])
          continue;
        is_met[rule] = true;
        PUSH(ctx, &rules, rule);
      }
      if (rules.count && reached.items[i] != head)
        PUSH(ctx, &gains, (Gain){rules, variable_text(ctx, given, reached.items[i])});
    }
  }
  return gains;
}

const char *gains_text(Context *ctx, const Grammar *result, Gains gains) {
  Strings parts = {0};
  int room = SPOKEN_ROOM, unspoken = 0, last_head = -1;
  for (int i = 0; i < gains.count; i++)
    for (int at = 0; at < gains.items[i].rules.count && spend(ctx, 1); at++) {
      Production rule = result->rules.items[gains.items[i].rules.items[at]];
      if (room < 0) {
        unspoken++;
        continue;
      }
      bool goes_on = rule.head == last_head;
      const char *text =
          goes_on ? body_text(ctx, result, rule.body) : production_text(ctx, result, rule);
      room -= utf8_length(rich_plain(ctx, text)) + 3;
      if (room < 0 && parts.count)
        unspoken++;
      else if (goes_on)
        parts.items[parts.count - 1] = format(ctx, "%s | %s", parts.items[parts.count - 1], text);
      else
        PUSH(ctx, &parts, text);
      last_head = rule.head;
    }
  if (unspoken)
    PUSH(ctx, &parts, count_text(ctx, unspoken, "more rule"));
  return parts.count ? join_and(ctx, parts) : "nothing";
}
