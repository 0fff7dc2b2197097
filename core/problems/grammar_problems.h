// What the generators of grammars share. A problem is faulty in the way that its method mends, and
// in no other.
#pragma once

#include "algorithms/normal_forms/rewriting.h"
#include "kinds/grammar/rounds.h"
#include "problems/draw.h"

// In a menu's bodies t is any terminal, V any variable, H the head and O another variable; a body
// that is just e is empty.
typedef struct {
  uint8_t variables;
  uint8_t rules[2];  // the range allowed for the grammar...
  uint8_t result[2]; // ...and for what the method makes of it
  const char *bodies;
  const char *endings; // each variable's last body, but for the start's half of the time
  uint8_t barren;      // at most so many variables get bodies that are unlikely ever to finish
} Recipe;

// Variables are named in the order in which they first occur, and long bodies come first. It
// becomes the draw's model. NULL if the rules are too few or too many.
const Grammar *random_grammar(Draw *draw, const Recipe *recipe);

// Whether it uses every terminal, and has several short words but far from all of them.
bool has_fair_language(Context *ctx, const Grammar *grammar);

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
