// A derivation, as a table and as a walkthrough.
#pragma once

#include "methods/grammars/derive/panels.h"

// Each of the tree's rules as [head, body], in the order of the derivation.
void write_derivation(Json *json, const char *key, const Grammar *grammar, Tree tree, Order order);

// `trees` is from count_trees().
void narrate_derivation(Trace *trace, const Chart *chart, Word word, Order order, int64_t trees);

// More rules for one variable than this make no question.
enum { MOST_RULE_CHOICES = 24 };

// The next variable's rules that can still lead to the word, as places in its list of rules.
Ints working_rules(const Derivation *derivation, const Chart *chart);

// A rich sentence or two, for a rule that does not work.
const char *rule_objection(const Derivation *derivation, const Chart *chart, Word word, int rule);
