// What `derive` and `run` share: a grammar's verdict on a word.
#pragma once

#include "algorithms/grammars/parse_tree.h"
#include "methods/call.h"
#include "words/words.h"

// Takes input 0 as a grammar. Gives the facts `verdict` and `trees`, for a rejected word also
// `matched`, and the walkthrough if one is wanted.
void call_derive(Call *call, Word word, Order order);

// Each of the tree's rules as [head, body], in the order of the derivation.
void write_derivation(Json *json, const char *key, const Grammar *grammar, Tree tree, Order order);

// `trees` is from count_trees().
void narrate_derivation(Trace *trace, const Chart *chart, Word word, Order order, int64_t trees);
