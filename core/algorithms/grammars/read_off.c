#include "algorithms/grammars/read_off.h"

#include "base/names.h"
#include "reading/cursor.h"

#include <ctype.h>

// Not a number, a set or a terminal's twin, which would make the rules unreadable.
static bool passes_for_variable(const Context *ctx, const char *name) {
  return (isalpha((unsigned char)*name) || *name == '<' || *name == '[') &&
         !spells_empty_word(name) && names_find(ctx->alphabet, name) < 0;
}

const Fa *fa_named_for_grammar(Context *ctx, const Fa *fa) {
  int state = 0;
  while (state < fa_state_count(fa) && passes_for_variable(ctx, fa_name(ctx, fa, state)))
    state++;
  if (state == fa_state_count(fa))
    return fa;
  Fa *lettered = NEW(ctx, Fa);
  *lettered = *fa;
  lettered->names = (Strings){0};
  int letter = 0;
  for (state = 0; state < fa_state_count(fa); state++) {
    letter += letter == 'S' - 'A';
    const char *name = state == fa->start ? "S" : name_letters(ctx, letter++);
    PUSH(ctx, &lettered->names, name_fresh(ctx, ctx->alphabet, name));
  }
  return lettered;
}

static void add_rules_for(Context *ctx, Grammar *grammar, Move move, bool may_stop) {
  int symbols[] = {move.symbol, variable_symbol(move.to)};
  int reads = move.symbol != EPSILON;
  grammar_add_rule(ctx, grammar, move.from, (Ints){symbols + !reads, reads + 1, reads + 1});
  if (may_stop)
    grammar_add_rule(ctx, grammar, move.from, (Ints){symbols, reads, reads});
}

Grammar *read_off(Context *ctx, const Fa *fa, Ending ending) {
  Grammar *grammar = NEW(ctx, Grammar);
  for (int state = 0; state < fa_state_count(fa); state++)
    grammar_variable(ctx, grammar, fa_name(ctx, fa, state));
  grammar->start = fa->start;
  for (int i = 0; i < fa->moves.count && !failed(ctx); i++) {
    Move move = fa->moves.items[i];
    add_rules_for(ctx, grammar, move, ending == END_BY_SHORT_RULE && fa->accept.items[move.to]);
  }
  for (int state = 0; state < fa_state_count(fa) && !failed(ctx); state++)
    if (fa->accept.items[state] && (ending == END_BY_EMPTY_RULE || state == fa->start))
      grammar_add_rule(ctx, grammar, state, (Ints){0});
  return failed(ctx) ? NULL : grammar;
}

Grammar *fa_as_grammar(Context *ctx, const Fa *fa) {
  return read_off(ctx, fa_named_for_grammar(ctx, fa), END_BY_EMPTY_RULE);
}
