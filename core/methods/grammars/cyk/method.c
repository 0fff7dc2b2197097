#include "algorithms/grammars/earley.h"
#include "algorithms/normal_forms/cnf.h"
#include "kinds/grammar/forms.h"
#include "methods/call.h"
#include "methods/grammars/cyk/cyk.h"
#include "reading/given_word.h"

enum { LONGEST_WRITTEN = 200 };

// table[length - 1][from] lists the variables that derive that part.
static void write_table(Json *json, const CykTable *table) {
  json_array(json, "table");
  for (int length = 1; length <= table->word.count; length++) {
    json_array(json, NULL);
    for (int from = 0; from + length <= table->word.count && !failed(json->ctx); from++) {
      Ints variables = cyk_cell(json->ctx, table, from, from + length);
      json_names(json, NULL, &table->grammar->variables, variables);
    }
    json_end_array(json);
  }
  json_end_array(json);
}

static void run(Call *call) {
  Context *ctx = call->ctx;
  Word word = word_read_given(ctx, call_option(call, "word"));
  const Grammar *given = call_grammar(call, 0);
  if (!given)
    return;
  const Grammar *cnf = first_misfit(given, FORM_CHOMSKY).flaw ? grammar_as_cnf(ctx, given) : given;
  const CykTable *table = cnf ? cyk_table(ctx, cnf, word.symbols) : NULL;
  if (!table)
    return;
  // The normal form may have lost the empty word.
  bool accepted = word.symbols.count ? cyk_derives(table, cnf->start, 0, word.symbols.count)
                                     : grammar_derives(ctx, given, word.symbols);
  json_string(&call->facts, "verdict", accepted ? "accept" : "reject");
  json_bool(&call->facts, "converted", cnf != given);
  if (call->output >= OUTPUT_MODEL && word.symbols.count <= LONGEST_WRITTEN)
    write_table(&call->working, table);
  if (call->trace && !failed(ctx))
    narrate_cyk(call->trace, table, given, word, accepted);
}

const Method method_cyk = {METHOD("cyk", "The CYK algorithm", CHAPTER_GRAMMARS, run),
                           .inputs = {"Grammar"},
                           .options = {{.name = "word", .label = "Word"}},
                           .offer = {OFFER_TRY, 30, "Test a word by CYK", SORT_GRAMMAR},
                           .next = {.order = 110, .on = SORT_CHOMSKY, .unless = SORT_REGULAR},
                           .check = &check_cyk,
                           .make = &generator_cyk};
