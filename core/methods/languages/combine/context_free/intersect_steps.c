// Retells the product of a PDA and a DFA, a pair of states at a time.
#include "kinds/fa/panels.h"
#include "kinds/pda/panels.h"
#include "methods/languages/combine/context_free/parts.h"
#include "trace/panels.h"

void narrate_pda_product(Trace *trace, const PdaProduct *product) {
  Context *ctx = trace->ctx;
  const Pda *result = product->result;
  const Fa *fa = product->fa;
  Panel pda = draw_pda(trace, ROLE_INPUT, "pda", "PDA", product->pda);
  Panel dfa = draw_fa(trace, ROLE_INPUT, "dfa", "DFA", fa);
  PdaTable *table = draw_blank_pda_table(trace, ROLE_WORK, "table", "New table", result);
  Panel diagram = diagram_panel(trace, ROLE_RESULT, "result", "New PDA");
  mark(put_pda_state(diagram, result, 0), MARK_MADE);
  step(trace, "the plan",
       "A new state is a pair: where the PDA is, and where the DFA is. The stack is the PDA’s "
       "alone. The start is %s.",
       pda_state_text(ctx, result, 0));
  for (int state = 0, drawn = 1; state < pda_state_count(result) && !failed(ctx); state++) {
    Ints pair = interned_ints(&product->pairs, state), moves = result->moves_of.items[state];
    for (int i = 0; i < moves.count && !failed(ctx); i++) {
      PdaMove move = result->moves.items[moves.items[i]];
      int old = product->pda->moves_of.items[pair.items[0]].items[i];
      if (move.to == drawn)
        mark(put_pda_state(diagram, result, drawn++), MARK_MADE);
      mark(put_pda_edge(diagram, result, moves.items[i]), MARK_MADE);
      mark(put_pda_cell(table, moves.items[i]), MARK_MADE);
      mark(pda_edge(pda, product->pda, old), MARK_READ);
      mark(node(dfa, pair.items[1]), MARK_READ);
      step(trace, "pairing moves", "In %s, the PDA may take %s. %s, so the pair becomes %s.",
           pda_state_text(ctx, result, state), pda_move_text(ctx, product->pda, old),
           move.symbol == EPSILON
               ? "That reads nothing and the DFA waits"
               : format(ctx, "In the DFA, %s", goes_text(ctx, fa, pair.items[1], move.symbol)),
           pda_state_text(ctx, result, move.to));
    }
  }
  Strings accepting = {0};
  for (int state = 0; state < pda_state_count(result) && spend(ctx, 10); state++)
    if (pda_is_accepting(result, state)) {
      mark(node(diagram, state), MARK_MADE);
      PUSH(ctx, &accepting, pda_state_text(ctx, result, state));
    }
  step(trace, "accepting", "A pair accepts if the PDA’s state accepts and the DFA’s %s: here %s.",
       product->subtract ? "does not" : "does too",
       accepting.count ? join_and(ctx, accepting) : "none");
}
