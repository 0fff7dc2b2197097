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
  call_return_pda(call, made->pda);
  if (call->trace)
    narrate_grammar_pda(call->trace, grammar, made);
  call_check_context_free(call, (Model){.kind = MODEL_GRAMMAR, .grammar = grammar}, "the grammar",
                          false);
}

const Operation operation_grammar_to_pda = {
    .name = "grammar-to-pda",
    .title = "From a grammar to a PDA",
    .inputs = {"Grammar"},
    .options = {{.name = "method",
                 .label = "Method",
                 .choices = {{"expand", "expand and match"},
                             {"gnf", "through Greibach normal form"}}}},
    .run = run,
};
