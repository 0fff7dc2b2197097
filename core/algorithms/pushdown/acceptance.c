#include "algorithms/pushdown/acceptance.h"

#include "base/names.h"

Pda *pda_on_marker(Context *ctx, const Pda *pda) {
  Pda *marked = NEW(ctx, Pda);
  marked->by_empty_stack = pda->by_empty_stack;
  marked->start =
      pda_state(ctx, marked, name_fresh(ctx, &pda->states, names_get(&pda->states, pda->start)));
  for (int state = 0; state < pda_state_count(pda); state++)
    pda_state(ctx, marked, names_get(&pda->states, state));
  for (int symbol = 0; symbol < pda_stack_symbol_count(pda); symbol++)
    pda_stack_symbol(ctx, marked, names_get(&pda->stack_symbols, symbol));
  const char *name =
      name_fresh(ctx, &pda->stack_symbols, names_get(&pda->stack_symbols, pda->stack_start));
  // The sentences name both, so they must not be alike.
  if (same(name, names_get(&marked->states, marked->start)))
    name = format(ctx, "%s'", name);
  int marker = pda_fresh_stack_symbol(ctx, marked, name);
  marked->stack_start = marker;

  Ints both = ints_of(ctx, pda->stack_start);
  PUSH(ctx, &both, marker);
  pda_add_move(ctx, marked,
               (PdaMove){marked->start, EPSILON, pda->start + 1, ints_of(ctx, marker), both});
  for (int i = 0; i < pda->moves.count && !failed(ctx); i++) {
    PdaMove move = pda->moves.items[i];
    move.from++;
    move.to++;
    pda_add_move(ctx, marked, move);
  }
  return marked;
}

static void add_pop(Context *ctx, Pda *pda, int from, int top, int to) {
  pda_add_move(ctx, pda, (PdaMove){.from = from, .symbol = EPSILON, .to = to, .pop = {&top, 1, 1}});
}

const Pda *pda_by_final_state(Context *ctx, const Pda *pda) {
  if (!pda->by_empty_stack)
    return pda;
  Pda *result = pda_on_marker(ctx, pda);
  int final = pda_fresh_state(ctx, result, "qf");
  result->by_empty_stack = false;
  result->accept.items[final] = true;
  for (int state = 1; state < final && !failed(ctx); state++)
    add_pop(ctx, result, state, result->stack_start, final);
  return failed(ctx) ? NULL : result;
}

const Pda *pda_by_empty_stack(Context *ctx, const Pda *pda) {
  if (pda->by_empty_stack)
    return pda;
  Pda *result = pda_on_marker(ctx, pda);
  int eraser = pda_fresh_state(ctx, result, "qe");
  result->by_empty_stack = true;
  for (int state = 1; state <= eraser; state++)
    if (state == eraser || pda_is_accepting(pda, state - 1))
      for (int top = 0; top < pda_stack_symbol_count(result) && spend(ctx, 100); top++)
        add_pop(ctx, result, state, top, eraser);
  return failed(ctx) ? NULL : result;
}
