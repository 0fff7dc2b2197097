#include "algorithms/grammars/tree_count.h"
#include "kinds/grammar/notation.h"
#include "methods/call.h"
#include "methods/grammars/derive/derive.h"
#include "reading/given_word.h"

void write_derivation(Json *json, const char *key, const Grammar *grammar, Tree tree, Order order) {
  Context *ctx = json->ctx;
  Ints nodes = derivation_order(ctx, grammar, tree, order);
  json_array(json, key);
  for (int i = 0; i < nodes.count && spend(ctx, 20); i++) {
    Production rule = grammar->rules.items[tree.items[nodes.items[i]].rule];
    json_array(json, NULL);
    json_string(json, NULL, grammar_variable_name(grammar, rule.head));
    write_body_json(json, NULL, grammar, rule.body);
    json_end_array(json);
  }
  json_end_array(json);
}

static void write_trees(Json *json, int64_t trees) {
  if (trees >= 0)
    json_int(json, "trees", trees);
  else if (trees == TREES_INFINITE)
    json_string(json, "trees", "infinite");
  else
    json_string(json, "trees", trees == TREES_MANY ? "many" : "uncounted");
}

static void derive(Call *call, Order order) {
  Context *ctx = call->ctx;
  Word word = word_read_given(ctx, call_option(call, "word"));
  const Grammar *grammar = call_grammar(call, 0);
  const Chart *chart =
      grammar ? earley_parse(ctx, earley_parser(ctx, grammar), word.symbols) : NULL;
  if (!chart)
    return;
  int64_t trees = count_trees(chart);
  json_string(&call->facts, "verdict", chart->accepted ? "accept" : "reject");
  write_trees(&call->facts, trees);
  if (!chart->accepted)
    json_int(&call->facts, "matched", chart->matched < 0 ? 0 : chart->matched);
  else if (call->output >= OUTPUT_MODEL)
    write_derivation(&call->working, "derivation", grammar, parse_tree(chart), order);
  if (call->trace && !failed(ctx))
    narrate_derivation(call->trace, chart, word, order, trees);
}

void run_grammar(Call *call) {
  derive(call, LEFTMOST);
}

static void run(Call *call) {
  derive(call, (Order)call_choice(call, "order"));
}

const Method method_derive = {METHOD("derive", "Deriving a word", CHAPTER_GRAMMARS, run),
                              .inputs = {"Grammar"},
                              .options = {{.name = "word", .label = "Word"},
                                          {.name = "order",
                                           .label = "Always replace",
                                           .choices = {{"leftmost", "the leftmost variable"},
                                                       {"rightmost", "the rightmost variable"}}}},
                              .offer = {OFFER_TRY, 20, "Derive a word", SORT_GRAMMAR},
                              .next = {.order = 140, .on = SORT_GRAMMAR, .unless = SORT_REGULAR},
                              .check = &check_derive};

const Method method_derive_leftmost = {
    METHOD("derive-leftmost", "A leftmost derivation", CHAPTER_GRAMMARS, NULL),
    .check = &check_derive_leftmost};

const Method method_derive_rightmost = {
    METHOD("derive-rightmost", "A rightmost derivation", CHAPTER_GRAMMARS, NULL),
    .check = &check_derive_rightmost};
