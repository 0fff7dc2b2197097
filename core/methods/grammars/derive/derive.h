// A derivation, as a table and as a walkthrough.
#pragma once

#include "algorithms/grammars/parse_tree.h"
#include "trace/trace.h"

// Each of the tree's rules as [head, body], in the order of the derivation.
void write_derivation(Json *json, const char *key, const Grammar *grammar, Tree tree, Order order);

// `trees` is from count_trees().
void narrate_derivation(Trace *trace, const Chart *chart, Word word, Order order, int64_t trees);
