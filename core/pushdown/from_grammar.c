#include "pushdown/from_grammar.h"

static int stacked(Context *ctx, GrammarPda *made, int symbol) {
  return pda_stack_symbol(ctx, made->pda, grammar_symbol_name(ctx, made->grammar, symbol));
}

static GrammarPda *with_move_per_rule(Context *ctx, const Grammar *grammar, bool reads_first) {
  GrammarPda *made = NEW(ctx, GrammarPda);
  *made = (GrammarPda){grammar, NEW(ctx, Pda), reads_first};
  made->pda->by_empty_stack = true;
  made->pda->start = pda_state(ctx, made->pda, "q");
  made->pda->stack_start = stacked(ctx, made, variable_symbol(grammar->start));
  // Stack symbols are numbered as a table lists them: variables, then terminals.
  Ints variables = grammar_listed_variables(ctx, grammar);
  for (int i = 0; i < variables.count; i++)
    stacked(ctx, made, variable_symbol(variables.items[i]));
  if (!reads_first) {
    Ints terminals = grammar_terminals(ctx, grammar);
    for (int i = 0; i < terminals.count; i++)
      stacked(ctx, made, terminals.items[i]);
  }
  for (int i = 0; i < grammar->rules.count && !failed(ctx); i++) {
    Production rule = grammar->rules.items[i];
    bool reads = reads_first && rule.body.count;
    PdaMove move = {.symbol = reads ? rule.body.items[0] : EPSILON,
                    .pop = ints_of(ctx, stacked(ctx, made, variable_symbol(rule.head)))};
    for (int at = reads; at < rule.body.count; at++)
      PUSH(ctx, &move.push, stacked(ctx, made, rule.body.items[at]));
    pda_add_move(ctx, made->pda, move);
  }
  return failed(ctx) ? NULL : made;
}

GrammarPda *pda_by_expanding(Context *ctx, const Grammar *grammar) {
  GrammarPda *made = with_move_per_rule(ctx, grammar, false);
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
