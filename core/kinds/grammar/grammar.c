#include "kinds/grammar/grammar.h"

#include "base/names.h"

int variable_outside(Ints body, const bool *flags) {
  for (int at = 0; at < body.count; at++)
    if (is_variable(body.items[at]) && !flags[variable_of(body.items[at])])
      return variable_of(body.items[at]);
  return -1;
}

int grammar_variable(Context *ctx, Grammar *grammar, const char *name) {
  int variable = names_add(ctx, &grammar->variables, name);
  if (variable == grammar_variable_count(grammar))
    PUSH(ctx, &grammar->rules_of, (Ints){0});
  spend(ctx, 10);
  return variable;
}

static bool is_taken(Context *ctx, const Grammar *grammar, const char *name) {
  spend(ctx, 4);
  return names_find(&grammar->variables, name) >= 0 || names_find(ctx->alphabet, name) >= 0;
}

int grammar_fresh_variable(Context *ctx, Grammar *grammar, const char *wanted) {
  while (is_taken(ctx, grammar, wanted))
    wanted = format(ctx, "%s'", wanted);
  return grammar_variable(ctx, grammar, wanted);
}

// Doubles and then halves, so that naming thousands of variables is not quadratic. Where the
// numbers in use have gaps, it finds a free one that follows a taken one.
int grammar_numbered_variable(Context *ctx, Grammar *grammar, const char *stem) {
  int taken = 0, untaken = 1;
  for (; untaken < 1 << 29 && is_taken(ctx, grammar, format(ctx, "%s%d", stem, untaken));
       untaken *= 2)
    taken = untaken;
  while (untaken - taken > 1) {
    int middle = (taken + untaken) / 2;
    *(is_taken(ctx, grammar, format(ctx, "%s%d", stem, middle)) ? &taken : &untaken) = middle;
  }
  return grammar_fresh_variable(ctx, grammar, format(ctx, "%s%d", stem, untaken));
}

int grammar_add_rule(Context *ctx, Grammar *grammar, int head, Ints body) {
  Ints *key = &grammar->scratch;
  key->count = 0;
  PUSH(ctx, key, head);
  ints_append(ctx, key, body);
  spend(ctx, 10 + body.count);
  int rule = intern_ints(ctx, &grammar->keys, *key);
  if (rule == grammar->rules.count) {
    Ints kept = {interned_ints(&grammar->keys, rule).items + 1, body.count, body.count};
    PUSH(ctx, &grammar->rules, (Production){head, kept});
    PUSH(ctx, &grammar->rules_of.items[head], rule);
  }
  return rule;
}

void grammar_add_rules(Context *ctx, Grammar *grammar, const Grammar *from) {
  for (int i = 0; i < from->rules.count; i++)
    grammar_add_rule(ctx, grammar, from->rules.items[i].head, rule_body(from, i));
}

void grammar_add_renumbered(Context *ctx, Grammar *grammar, const Grammar *from,
                            const int *numbers) {
  for (int i = 0; i < from->rules.count && !failed(ctx); i++) {
    Ints body = ints_copy(ctx, rule_body(from, i));
    for (int at = 0; at < body.count; at++)
      if (is_variable(body.items[at]))
        body.items[at] = variable_symbol(numbers[variable_of(body.items[at])]);
    grammar_add_rule(ctx, grammar, numbers[from->rules.items[i].head], body);
  }
}

int grammar_find_rule(const Grammar *grammar, int head, Ints body) {
  if (body.count >= grammar->scratch.capacity)
    return -1; // longer than any body that was added
  int *key = grammar->scratch.items;
  key[0] = head;
  for (int i = 0; i < body.count; i++)
    key[i + 1] = body.items[i];
  return names_find_part(&grammar->keys, (const char *)key, (body.count + 1) * (int)sizeof(int));
}

int grammar_rule_using(const Grammar *grammar, int variable) {
  for (int rule = 0; rule < grammar->rules.count; rule++)
    if (ints_find(grammar->rules.items[rule].body, variable_symbol(variable)) >= 0)
      return rule;
  return -1;
}

Grammar *grammar_with_variables_of(Context *ctx, const Grammar *grammar) {
  Grammar *bare = NEW(ctx, Grammar);
  for (int variable = 0; variable < grammar_variable_count(grammar); variable++)
    grammar_variable(ctx, bare, grammar_variable_name(grammar, variable));
  bare->start = grammar->start;
  return bare;
}

Grammar *grammar_copy(Context *ctx, const Grammar *grammar) {
  Grammar *copy = grammar_with_variables_of(ctx, grammar);
  grammar_add_rules(ctx, copy, grammar);
  return copy;
}

const char *grammar_variable_name(const Grammar *grammar, int variable) {
  return names_get(&grammar->variables, variable);
}

const char *grammar_symbol_name(const Context *ctx, const Grammar *grammar, int symbol) {
  return is_variable(symbol) ? grammar_variable_name(grammar, variable_of(symbol))
                             : names_get(ctx->alphabet, symbol);
}

static void list_once(Context *ctx, Ints *list, bool *listed, int variable) {
  if (!listed[variable])
    PUSH(ctx, list, variable);
  listed[variable] = true;
}

Ints grammar_listed_variables(Context *ctx, const Grammar *grammar) {
  Ints list = {0};
  bool *listed = NEW_ARRAY(ctx, bool, grammar_variable_count(grammar));
  list_once(ctx, &list, listed, grammar->start);
  for (int variable = 0; variable < grammar_variable_count(grammar); variable++)
    if (grammar_rules_of(grammar, variable).count)
      list_once(ctx, &list, listed, variable);
  for (int i = 0; i < list.count; i++) {
    Ints rules = grammar_rules_of(grammar, list.items[i]);
    for (int r = 0; r < rules.count; r++) {
      Ints body = grammar->rules.items[rules.items[r]].body;
      for (int at = 0; at < body.count; at++)
        if (is_variable(body.items[at]))
          list_once(ctx, &list, listed, variable_of(body.items[at]));
    }
  }
  spend(ctx, grammar->rules.count + list.count);
  return list;
}

Ints grammar_terminals(Context *ctx, const Grammar *grammar) {
  bool *used = NEW_ARRAY(ctx, bool, names_count(ctx->alphabet));
  for (int i = 0; i < grammar->rules.count; i++) {
    Ints body = grammar->rules.items[i].body;
    for (int at = 0; at < body.count; at++)
      if (!is_variable(body.items[at]))
        used[body.items[at]] = true;
  }
  Ints order = names_in_order(ctx, ctx->alphabet), terminals = {0};
  for (int i = 0; i < order.count; i++)
    if (used[order.items[i]])
      PUSH(ctx, &terminals, order.items[i]);
  spend(ctx, grammar->rules.count + order.count);
  return terminals;
}
