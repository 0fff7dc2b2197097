#include "kinds/pda/text.h"

const char *pda_state_text(Context *ctx, const Pda *pda, int state) {
  return as_name(ctx, names_get(&pda->states, state));
}

const char *stack_symbol_text(Context *ctx, const Pda *pda, int symbol) {
  const char *name = names_get(&pda->stack_symbols, symbol);
  return names_find(ctx->alphabet, name) >= 0 ? as_symbol(ctx, name) : as_name(ctx, name);
}

const char *stack_text(Context *ctx, const Pda *pda, Ints symbols) {
  Strings parts = {0};
  for (int i = 0; i < symbols.count && spend(ctx, 10); i++)
    PUSH(ctx, &parts, stack_symbol_text(ctx, pda, symbols.items[i]));
  return parts.count ? join(ctx, parts, " ") : symbol_text(ctx, EPSILON);
}

const char *pda_label_text(Context *ctx, const Pda *pda, int move) {
  PdaMove told = pda->moves.items[move];
  return format(ctx, "%s, %s / %s", symbol_text(ctx, told.symbol), stack_text(ctx, pda, told.pop),
                stack_text(ctx, pda, told.push));
}

const char *pda_result_text(Context *ctx, const Pda *pda, int move) {
  PdaMove told = pda->moves.items[move];
  return format(ctx, "(%s, %s)", pda_state_text(ctx, pda, told.to),
                stack_text(ctx, pda, told.push));
}

const char *pda_move_text(Context *ctx, const Pda *pda, int move) {
  PdaMove told = pda->moves.items[move];
  return format(ctx, "%s, %s, %s → %s, %s", pda_state_text(ctx, pda, told.from),
                symbol_text(ctx, told.symbol), stack_text(ctx, pda, told.pop),
                pda_state_text(ctx, pda, told.to), stack_text(ctx, pda, told.push));
}

const char *pda_size_text(Context *ctx, const Pda *pda) {
  return format(ctx, "%s and %s", count_text(ctx, pda_state_count(pda), "state"),
                count_text(ctx, pda->moves.count, "move"));
}

const char *pda_acceptance_text(const Pda *pda) {
  return pda->by_empty_stack ? "empty stack" : "final state";
}
