#include "methods/call.h"
#include "methods/grammars/ambiguity/ambiguity.h"
#include "methods/grammars/derive/derive.h"

enum { LIMIT_SEARCH_LENGTH = 200 };

static void write_witness(Call *call, const AmbiguitySearch *search) {
  json_string(&call->facts, "witness", word_plain(call->ctx, search->chart->word));
  if (call->output < OUTPUT_MODEL)
    return;
  json_array(&call->working, "derivations");
  for (int i = 0; i < COUNT_OF(search->trees); i++)
    write_derivation(&call->working, NULL, search->grammar, search->trees[i], LEFTMOST);
  json_end_array(&call->working);
}

static void run(Call *call) {
  int max_length = call_number(call, "maxLength", 0, LIMIT_SEARCH_LENGTH);
  const Grammar *grammar = call_grammar(call, 0);
  const AmbiguitySearch *search = grammar ? search_ambiguity(call->ctx, grammar, max_length) : NULL;
  if (!search)
    return;
  json_bool(&call->facts, "ambiguous", search->chart != NULL);
  json_bool(&call->facts, "exact", search->exact);
  if (search->chart)
    write_witness(call, search);
  else
    json_int(&call->facts, "checkedLength", search->cleared.count - 1);
  if (call->trace && !failed(call->ctx))
    narrate_ambiguity(call->trace, search);
}

const Method method_ambiguity = {
    METHOD("ambiguity", "Looking for ambiguity", CHAPTER_GRAMMARS, run), .inputs = {"Grammar"},
    .options = {{.name = "maxLength", .label = "Up to length", .fallback = "10"}},
    .offer = {OFFER_ASK, 50, "Is it ambiguous?", SORT_GRAMMAR}};
