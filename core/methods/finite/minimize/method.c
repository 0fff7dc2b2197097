#include "algorithms/automata/hopcroft.h"
#include "methods/call.h"
#include "methods/finite/minimize/merging/merging.h"
#include "methods/finite/minimize/partition/partition.h"
#include "methods/finite/minimize/table/table.h"

// The rounds of n states can hold n² names, and so can the table of pairs.
enum { MOST_STATES_WORKED = 256 };

enum { BY_PARTITION, BY_TABLE }; // the option `method`

static void write_blocks(Json *json, const char *key, const Dfa *dfa, Ints block_of) {
  Groups blocks = groups_of(json->ctx, block_of);
  json_array(json, key);
  for (int block = 0; block < blocks.count; block++) {
    json_array(json, NULL);
    for (int i = 0; i < blocks.items[block].count && spend(json->ctx, 10); i++)
      json_string(json, NULL, dfa->names.items[blocks.items[block].items[i]]);
    json_end_array(json);
  }
  json_end_array(json);
}

static void write_working(Json *json, const Dfa *dfa, Ints classes) {
  write_blocks(json, "classes", dfa, classes);
  if (dfa_state_count(dfa) > MOST_STATES_WORKED)
    return;
  Rounds rounds = partition_rounds(json->ctx, dfa);
  json_array(json, "rounds");
  for (int round = 0; round < rounds.count; round++)
    write_blocks(json, NULL, dfa, rounds.items[round]);
  json_end_array(json);
}

// These give the classes of equivalent states, unless the call fails.
static Ints walk_partition(const DfaView *view, const Dfa *dfa) {
  Rounds rounds = partition_rounds(view->trace->ctx, dfa);
  if (failed(view->trace->ctx))
    return (Ints){0};
  narrate_partition(view, rounds);
  return rounds.items[rounds.count - 1];
}

static Ints walk_table(const DfaView *view, const Dfa *dfa) {
  const PairTable *table = fill_table(view->trace->ctx, dfa);
  if (!table)
    return (Ints){0};
  narrate_table_filling(view, table);
  return table_classes(view->trace->ctx, table);
}

// NULL if the call fails.
static const Fa *return_merged(Call *call, const Dfa *dfa, Ints classes) {
  const Dfa *merged = dfa_merged(call->ctx, dfa, classes);
  if (!merged)
    return NULL;
  if (call->output >= OUTPUT_MODEL)
    write_working(&call->working, dfa, classes);
  call->result = fa_model(dfa_as_fa(call->ctx, merged));
  return call->result.fa;
}

static void walk_through(Call *call, const Prepared *prepared) {
  const Dfa *dfa = prepared->dfa;
  if (dfa_state_count(dfa) > MOST_STATES_WORKED) {
    fail_limit(call->ctx, "DFA states in a walkthrough of minimisation", MOST_STATES_WORKED);
    return;
  }
  ModelKind kind = call->inputs[0].kind;
  DfaView view =
      narrate_preparation(call->trace, prepared, kind == MODEL_FA ? NULL : kind_of(kind)->words);
  if (failed(call->ctx))
    return;
  Ints classes =
      call_choice(call, "method") == BY_TABLE ? walk_table(&view, dfa) : walk_partition(&view, dfa);
  const Fa *merged = return_merged(call, dfa, classes);
  if (!merged)
    return;
  narrate_merging(&view, classes, merged);
  call_check_language(call, prepared->given,
                      kind == MODEL_FA ? "the machine you started with" : "the input");
}

static void run(Call *call) {
  const Fa *fa = call_fa(call, 0);
  if (!fa)
    return;
  if (call_wants_facts_only(call)) {
    const Dfa *dfa =
        fa_is_deterministic(fa) ? dfa_with_trap(call->ctx, fa) : determinize(call->ctx, fa);
    call_count_states(call, dfa ? dfa_minimal(call->ctx, dfa) : NULL);
    return;
  }
  const Prepared *prepared = call->inputs[0].kind == MODEL_FA && fa_is_deterministic(fa)
                                 ? prepare_dfa(call->ctx, fa)
                                 : prepare_nfa(call->ctx, fa);
  if (prepared && call->trace)
    walk_through(call, prepared);
  else if (prepared)
    return_merged(call, prepared->dfa, dfa_classes(call->ctx, prepared->dfa));
}

const Method method_minimize = {
    METHOD("minimize", "Minimising a DFA", CHAPTER_FINITE, run),
    .inputs = {"DFA"},
    .options = {{.name = "method",
                 .label = "Method",
                 .choices = {{"partition", "partition refinement"}, {"table", "table filling"}}}},
    .offer = {OFFER_SIMPLIFY, 20, "Find the minimal DFA", SORT_REGULAR},
    .narrower_offer = {OFFER_SIMPLIFY, 20, "Minimise it", SORT_DFA},
    .next = {.order = 20, .on = SORT_FA, .not_after = "minimize regex-to-dfa"},
    .check = &check_minimize,
    .make = &generator_minimize};

const Method method_table_filling = {
    METHOD("table-filling", "Minimising, by a table of pairs", CHAPTER_FINITE, NULL),
    .check = &check_table_filling, .make = &generator_table_filling};
