// Removes unit rules, A → B. (A, B) is a unit pair if A turns into B by unit rules alone, and A
// then takes every body of B that is not a single variable. Searching for the pairs first is what
// makes cycles harmless. Up to variables times rules.
#pragma once

#include "kinds/grammar/grammar.h"

typedef struct {
  Ints found; // the variable itself, and then the others breadth first
  Ints from;  // for each of those, the index of the one whose unit rule led to it
  bool on_cycle;
} UnitReach;

// Variables keep their numbers in the result.
typedef struct {
  const Grammar *grammar;
  Ints unit_rules;
  UnitReach *reach; // for each variable
  const Grammar *result;
} Units;

Units *remove_units(Context *ctx, const Grammar *grammar); // NULL if the call fails
