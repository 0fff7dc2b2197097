#include "algorithms/normal_forms/useless.h"

Reach reach_from_start(Context *ctx, const Grammar *grammar) {
  Reach reach = {.found = ints_of(ctx, grammar->start),
                 .through = NEW_ARRAY(ctx, int, grammar_variable_count(grammar))};
  bool *seen = NEW_ARRAY(ctx, bool, grammar_variable_count(grammar));
  seen[grammar->start] = true;
  for (int i = 0; i < reach.found.count; i++) {
    Ints rules = grammar_rules_of(grammar, reach.found.items[i]);
    for (int r = 0; r < rules.count; r++) {
      Ints body = rule_body(grammar, rules.items[r]);
      for (int at = 0; at < body.count; at++) {
        int variable = variable_of(body.items[at]);
        if (!is_variable(body.items[at]) || seen[variable])
          continue;
        seen[variable] = true;
        reach.through[variable] = rules.items[r];
        PUSH(ctx, &reach.found, variable);
      }
    }
  }
  reach.members = ints_copy(ctx, reach.found);
  ints_sort(reach.members);
  spend(ctx, grammar->rules.count);
  return reach;
}

static bool uses_only(Production rule, Ints variables) {
  for (int at = 0; at < rule.body.count; at++)
    if (is_variable(rule.body.items[at]) && !ints_has(variables, variable_of(rule.body.items[at])))
      return false;
  return ints_has(variables, rule.head);
}

static Grammar *restricted(Context *ctx, const Grammar *grammar, Ints variables) {
  Grammar *kept = grammar_with_variables_of(ctx, grammar);
  for (int i = 0; i < grammar->rules.count && !failed(ctx); i++)
    if (uses_only(grammar->rules.items[i], variables))
      grammar_add_rule(ctx, kept, grammar->rules.items[i].head, rule_body(grammar, i));
  return kept;
}

Useless *remove_useless(Context *ctx, const Grammar *grammar) {
  Useless *useless = NEW(ctx, Useless);
  useless->generating = find_in_rounds(ctx, grammar, GOAL_ANY_WORD);
  useless->finishing = restricted(ctx, grammar, useless->generating.members);
  if (useless->generating.round_of[grammar->start])
    useless->reachable = reach_from_start(ctx, useless->finishing);
  useless->result = restricted(ctx, useless->finishing, useless->reachable.members);
  return failed(ctx) ? NULL : useless;
}
