// What the generators of grammars share. A problem is faulty in the way that its method mends, and
// in no other.
#pragma once

#include "algorithms/normal_forms/rewriting.h"
#include "kinds/grammar/rounds.h"
#include "problems/random_grammar.h"

// NULL if a variable is useless.
const Grammar *random_useful_grammar(Draw *draw, const Recipe *recipe);
bool is_fair_problem(Draw *draw, const Recipe *recipe, const Grammar *result);
int last_round(Growth growth);

// Books differ on whether to keep A → A, so no problem leads to it.
bool has_idle_rule(const Grammar *grammar);

typedef enum { NO_RECURSION, DIRECT_RECURSION, INDIRECT_RECURSION } Recursion;

// The two lemmas in the listed order leave no choice, and these grammars are far too small for
// another order to be tried. Bodies must stay short enough to write.
bool make_rewritable(Draw *draw, const Recipe *recipe, Recursion wanted, RewritingGoal goal);
