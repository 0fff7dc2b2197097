#include "methods/languages/combine/context_free/parts.h"

#include "algorithms/pushdown/acceptance.h"

static int pair_state(Context *ctx, PdaProduct *product, int first, int second) {
  int state = intern_ints(ctx, &product->pairs, (Ints){(int[]){first, second}, 2, 2});
  if (state == pda_state_count(product->result)) {
    pda_fresh_state(ctx, product->result,
                    format(ctx, "[%s,%s]", names_get(&product->pda->states, first),
                           fa_name(ctx, product->fa, second)));
    product->result->accept.items[state] = product->pda->accept.items[first] &&
                                           product->dfa->accept.items[second] != product->subtract;
  }
  return state;
}

const PdaProduct *pda_product(Context *ctx, const Pda *pda, const Dfa *dfa, bool subtract) {
  pda = pda_by_final_state(ctx, pda);
  const Fa *fa = dfa_as_fa(ctx, dfa);
  if (failed(ctx))
    return NULL;
  PdaProduct *product = NEW(ctx, PdaProduct);
  Pda *result = NEW(ctx, Pda);
  *product = (PdaProduct){.pda = pda, .dfa = dfa, .fa = fa, .subtract = subtract, .result = result};
  for (int symbol = 0; symbol < pda_stack_symbol_count(pda); symbol++)
    pda_stack_symbol(ctx, result, names_get(&pda->stack_symbols, symbol));
  result->stack_start = pda->stack_start;
  pair_state(ctx, product, pda->start, dfa->start);
  for (int state = 0; state < pda_state_count(result) && spend(ctx, 10); state++) {
    Ints pair = interned_ints(&product->pairs, state), moves = pda->moves_of.items[pair.items[0]];
    for (int i = 0; i < moves.count && spend(ctx, 50); i++) {
      PdaMove move = pda->moves.items[moves.items[i]];
      int here = pair.items[1];
      move.from = state;
      move.to = pair_state(ctx, product, move.to,
                           move.symbol == EPSILON ? here : dfa_next(dfa, here, move.symbol));
      pda_add_move(ctx, result, move);
    }
  }
  return failed(ctx) ? NULL : product;
}
