// Which rules can carry a derivation on to its word, and why the others cannot.
#pragma once

#include "methods/grammars/derive/panels.h"

// More rules for one variable than this make no question.
enum { MOST_RULE_CHOICES = 24 };

// Of the rules for the variable that is replaced next, as places in its list of rules.
Ints working_rules(const Derivation *derivation, const Chart *chart);

// A rich sentence or two, for a rule that does not work.
const char *rule_objection(const Derivation *derivation, const Chart *chart, Word word, int rule);
