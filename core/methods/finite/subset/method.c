#include "methods/call.h"
#include "methods/finite/subset/parts.h"

// Each row is [its set, [a set per symbol], whether it accepts].
static void write_rows(Json *json, const Subsets *subsets) {
  const Fa *nfa = subsets->closer.fa;
  const Dfa *dfa = &subsets->dfa;
  json_array(json, "rows");
  for (int row = 0; row < dfa_state_count(dfa) && !failed(json->ctx); row++) {
    json_array(json, NULL);
    write_states(json, NULL, nfa, interned_ints(&subsets->sets, row));
    json_array(json, NULL);
    for (int symbol = 0; symbol < dfa->symbol_count; symbol++)
      write_states(json, NULL, nfa, interned_ints(&subsets->sets, dfa_next(dfa, row, symbol)));
    json_end_array(json);
    json_bool(json, NULL, dfa->accept.items[row]);
    json_end_array(json);
  }
  json_end_array(json);
}

static void run(Call *call) {
  SubsetNaming naming = (SubsetNaming)call_choice(call, "names");
  const Fa *nfa = call_drawn_fa(call);
  if (nfa && call_wants_facts_only(call)) {
    call_count_states(call, determinize(call->ctx, nfa));
    return;
  }
  Subsets *subsets = nfa ? subset_construction(call->ctx, nfa) : NULL;
  if (!subsets)
    return;
  subsets_name(subsets, naming);
  if (call->output >= OUTPUT_MODEL)
    write_rows(&call->working, subsets);
  if (failed(call->ctx))
    return;
  call->result = fa_model(dfa_as_fa(call->ctx, &subsets->dfa));
  if (call->trace)
    narrate_subsets(call->trace, subsets, naming);
  call_check_language(call, nfa, "the NFA");
}

const Method method_subset = {
    METHOD("subset", "Subset construction", CHAPTER_FINITE, run),
    .inputs = {"NFA"},
    .options = {{.name = "names",
                 .label = "Name the new states",
                 .choices = {{"sets", "as sets"}, {"letters", "with letters"}}}},
    .offer = {OFFER_CONVERT, 10, "Make it a DFA", SORT_NFA},
    .next = {.order = 10, .on = SORT_NFA},
    .check = &check_subset,
    .make = &generator_subset};
