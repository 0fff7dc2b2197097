#include "algorithms/normal_forms/cleanup.h"

// More than anyone strikes out by hand: such a body gives 256 others.
enum { MOST_NULLABLE_IN_BODY = 8 };

static void add_as_chain(Context *ctx, Grammar *grammar, Production rule) {
  int head = rule.head, last = rule.body.count - 2;
  for (int at = 0; at < last && !failed(ctx); at++) {
    int rest = grammar_numbered_variable(ctx, grammar, "Y");
    grammar_add_rule(ctx, grammar, head,
                     (Ints){(int[]){rule.body.items[at], variable_symbol(rest)}, 2, 2});
    head = rest;
  }
  grammar_add_rule(ctx, grammar, head, (Ints){rule.body.items + last, 2, 2});
}

static const Grammar *shortened(Context *ctx, const Grammar *grammar) {
  Growth nullable = find_in_rounds(ctx, grammar, GOAL_EMPTY_WORD);
  Grammar *split = grammar_with_variables_of(ctx, grammar);
  for (int i = 0; i < grammar->rules.count && !failed(ctx); i++) {
    Production rule = grammar->rules.items[i];
    if (nullable_positions(ctx, &nullable, rule.body).count > MOST_NULLABLE_IN_BODY)
      add_as_chain(ctx, split, rule);
    else
      grammar_add_rule(ctx, split, rule.head, rule.body);
  }
  return split->rules.count > grammar->rules.count ? split : grammar;
}

Cleanup *clean_up(Context *ctx, const Grammar *grammar) {
  Cleanup *cleanup = NEW(ctx, Cleanup);
  cleanup->given = grammar;
  cleanup->shortened = shortened(ctx, grammar);
  cleanup->nullable = remove_nullable(ctx, cleanup->shortened, ALL_AT_ONCE);
  cleanup->units = cleanup->nullable ? remove_units(ctx, cleanup->nullable->result) : NULL;
  cleanup->useless = cleanup->units ? remove_useless(ctx, cleanup->units->result) : NULL;
  if (!cleanup->useless)
    return NULL;
  cleanup->result = cleanup->useless->result;
  return cleanup;
}

const Grammar *grammar_cleaned(Context *ctx, const Grammar *grammar) {
  const Cleanup *cleanup = clean_up(ctx, grammar);
  return cleanup ? cleanup->result : NULL;
}
