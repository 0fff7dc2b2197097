#include "algorithms/pushdown/from_grammar.h"

#include "algorithms/grammars/earley.h"
#include "algorithms/normal_forms/gnf.h"

static int stacked(Context *ctx, GrammarPda *made, int symbol) {
  return pda_stack_symbol(ctx, made->pda, grammar_symbol_name(ctx, made->grammar, symbol));
}

static GrammarPda *with_move_per_rule(Context *ctx, const Grammar *grammar, const Grammar *normal) {
  GrammarPda *made = NEW(ctx, GrammarPda);
  *made = (GrammarPda){grammar, NEW(ctx, Pda), normal};
  made->pda->by_empty_stack = true;
  made->pda->start = pda_state(ctx, made->pda, "q");
  made->pda->stack_start = stacked(ctx, made, variable_symbol(grammar->start));
  // Stack symbols are numbered as a table lists them: variables, then terminals.
  Ints variables = grammar_listed_variables(ctx, grammar);
  for (int i = 0; i < variables.count; i++)
    stacked(ctx, made, variable_symbol(variables.items[i]));
  if (!normal) {
    Ints terminals = grammar_terminals(ctx, grammar);
    for (int i = 0; i < terminals.count; i++)
      stacked(ctx, made, terminals.items[i]);
  }
  for (int i = 0; i < grammar->rules.count && !failed(ctx); i++) {
    Production rule = grammar->rules.items[i];
    bool reads = normal && i < normal->rules.count;
    PdaMove move = {.symbol = reads ? rule.body.items[0] : EPSILON,
                    .pop = ints_of(ctx, stacked(ctx, made, variable_symbol(rule.head)))};
    for (int at = reads; at < rule.body.count; at++)
      PUSH(ctx, &move.push, stacked(ctx, made, rule.body.items[at]));
    pda_add_move(ctx, made->pda, move);
  }
  return failed(ctx) ? NULL : made;
}

GrammarPda *pda_by_expanding(Context *ctx, const Grammar *grammar) {
  GrammarPda *made = with_move_per_rule(ctx, grammar, NULL);
  Ints terminals = grammar_terminals(ctx, grammar);
  for (int i = 0; i < terminals.count && !failed(ctx); i++) {
    int terminal = terminals.items[i];
    pda_add_move(ctx, made->pda,
                 (PdaMove){.symbol = terminal, .pop = ints_of(ctx, stacked(ctx, made, terminal))});
  }
  return failed(ctx) ? NULL : made;
}

const Pda *grammar_as_pda(Context *ctx, const Grammar *grammar) {
  GrammarPda *made = pda_by_expanding(ctx, grammar);
  return made ? made->pda : NULL;
}

// The same rules head by head, so that the moves are listed as the grammar is.
static const Grammar *in_listed_order(Context *ctx, const Grammar *grammar) {
  Grammar *ordered = grammar_with_variables_of(ctx, grammar);
  Ints heads = grammar_listed_variables(ctx, grammar);
  for (int i = 0; i < heads.count && !failed(ctx); i++) {
    Ints rules = grammar_rules_of(grammar, heads.items[i]);
    for (int r = 0; r < rules.count; r++)
      grammar_add_rule(ctx, ordered, heads.items[i], rule_body(grammar, rules.items[r]));
  }
  return ordered;
}

static const Grammar *or_empty_word(Context *ctx, const Grammar *grammar) {
  Grammar *wider = grammar_copy(ctx, grammar);
  wider->start = grammar_fresh_variable(ctx, wider, "S0");
  grammar_add_rule(ctx, wider, wider->start, ints_of(ctx, variable_symbol(grammar->start)));
  grammar_add_rule(ctx, wider, wider->start, (Ints){0});
  return wider;
}

GrammarPda *pda_through_gnf(Context *ctx, const Grammar *grammar) {
  const Grammar *normal = grammar_as_gnf(ctx, grammar);
  if (!normal)
    return NULL;
  normal = in_listed_order(ctx, normal);
  bool has_empty_word = grammar_derives(ctx, grammar, (Ints){0});
  return with_move_per_rule(ctx, has_empty_word ? or_empty_word(ctx, normal) : normal, normal);
}
