#include "algorithms/normal_forms/units.h"

// `seen_by` holds, for each variable, one more than the last source whose search met it.
static UnitReach reach_by_units(Context *ctx, const Grammar *grammar, int source, int *seen_by) {
  UnitReach reach = {.found = ints_of(ctx, source), .from = ints_of(ctx, -1)};
  seen_by[source] = source + 1;
  for (int i = 0; i < reach.found.count; i++) {
    Ints rules = grammar_rules_of(grammar, reach.found.items[i]);
    for (int r = 0; r < rules.count && spend(ctx, 4); r++) {
      Ints body = rule_body(grammar, rules.items[r]);
      if (!is_unit_body(body))
        continue;
      int target = variable_of(body.items[0]);
      reach.on_cycle = reach.on_cycle || target == source;
      if (seen_by[target] == source + 1)
        continue;
      seen_by[target] = source + 1;
      PUSH(ctx, &reach.found, target);
      PUSH(ctx, &reach.from, i);
    }
  }
  return reach;
}

static void take_bodies(Context *ctx, Grammar *result, int head, const Grammar *grammar,
                        int giver) {
  Ints rules = grammar_rules_of(grammar, giver);
  for (int r = 0; r < rules.count && !failed(ctx); r++)
    if (!is_unit_body(rule_body(grammar, rules.items[r])))
      grammar_add_rule(ctx, result, head, rule_body(grammar, rules.items[r]));
}

Units *remove_units(Context *ctx, const Grammar *grammar) {
  int count = grammar_variable_count(grammar);
  Grammar *result = grammar_with_variables_of(ctx, grammar);
  Units *units = NEW(ctx, Units);
  *units = (Units){.grammar = grammar, .reach = NEW_ARRAY(ctx, UnitReach, count), .result = result};
  for (int rule = 0; rule < grammar->rules.count; rule++)
    if (is_unit_body(rule_body(grammar, rule)))
      PUSH(ctx, &units->unit_rules, rule);
  int *seen_by = NEW_ARRAY(ctx, int, count);
  for (int head = 0; head < count && !failed(ctx); head++) {
    units->reach[head] = reach_by_units(ctx, grammar, head, seen_by);
    for (int i = 0; i < units->reach[head].found.count; i++)
      take_bodies(ctx, result, head, grammar, units->reach[head].found.items[i]);
  }
  return failed(ctx) ? NULL : units;
}
