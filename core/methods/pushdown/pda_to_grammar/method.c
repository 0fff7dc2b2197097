#include "methods/call.h"
#include "methods/pushdown/pda_to_grammar/steps.h"

// Each row is [a variable, its first state, its stack symbol, its last state].
static void write_triples(Json *json, const TripleGrammar *made, const Grammar *named) {
  json_array(json, "triples");
  for (int variable = 1; variable < grammar_variable_count(named) && spend(json->ctx, 20);
       variable++) {
    Triple triple = triple_of(made, variable);
    json_array(json, NULL);
    json_string(json, NULL, grammar_variable_name(named, variable));
    json_string(json, NULL, names_get(&made->pda->states, triple.from));
    json_string(json, NULL, names_get(&made->pda->stack_symbols, triple.top));
    json_string(json, NULL, names_get(&made->pda->states, triple.to));
    json_end_array(json);
  }
  json_end_array(json);
}

static void run(Call *call) {
  Context *ctx = call->ctx;
  const Pda *pda = call_pda(call, 0);
  const Shaping *shaping = pda ? pda_shaped(ctx, pda) : NULL;
  const TripleGrammar *made = shaping ? useful_triples(ctx, shaping->pda) : NULL;
  if (!made)
    return;
  bool lettered = same(call_option(call, "names"), "letters");
  const Grammar *grammar = lettered ? triples_lettered(ctx, made, made) : made->grammar;
  call_return_grammar(call, grammar);
  if (call->output >= OUTPUT_MODEL)
    write_triples(&call->working, made, grammar);
  if (call->trace)
    narrate_triples(call->trace, shaping, made, lettered);
  call_check_context_free(call, pda_model(pda), "the PDA", false);
}

const Method method_pda_to_grammar = {
    METHOD("pda-to-grammar", "From a PDA to a grammar", CHAPTER_PUSHDOWN, run),
    .inputs = {"PDA"},
    .options = {{.name = "names",
                 .label = "Name the variables",
                 .choices = {{"triples", "as triples"}, {"letters", "with letters"}}}},
    .offer = {OFFER_CONVERT, 140, "Write a grammar", SORT_PDA},
    .next = {.order = 190, .on = SORT_PDA, .not_after = "grammar-to-pda"},
    .check = &check_pda_to_grammar};
