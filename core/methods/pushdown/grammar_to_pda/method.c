#include "methods/call.h"
#include "methods/pushdown/grammar_to_pda/steps.h"

static void run(Call *call) {
  const Grammar *grammar = call_grammar(call, 0);
  if (!grammar)
    return;
  bool through_gnf = same(call_option(call, "method"), "gnf");
  GrammarPda *made = (through_gnf ? pda_through_gnf : pda_by_expanding)(call->ctx, grammar);
  if (!made)
    return;
  call->result = pda_model(made->pda);
  if (call->trace)
    narrate_grammar_pda(call->trace, grammar, made);
  call_check_context_free(call, grammar_model(grammar), "the grammar", false);
}

const Method method_grammar_to_pda = {
    METHOD("grammar-to-pda", "From a grammar to a PDA", CHAPTER_PUSHDOWN, run),
    .inputs = {"Grammar"},
    .options = {{.name = "method",
                 .label = "Method",
                 .choices = {{"expand", "expand and match"},
                             {"gnf", "through Greibach normal form"}}}},
    .offer = {OFFER_CONVERT, 110, "Build a PDA", SORT_GRAMMAR},
    .next = {.order = 160,
             .on = SORT_GRAMMAR,
             .unless = SORT_REGULAR | SORT_CHOMSKY,
             .not_after = "pda-to-grammar remove-nullable remove-units"},
    .check = &check_grammar_to_pda};
