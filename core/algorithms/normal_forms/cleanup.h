// The clean-up that normal forms start from: ε-rules go, then unit rules, then useless variables.
// In that order no stage brings back what an earlier one removed. The result generates the language
// without the empty word, and has no rules at all if that leaves nothing.
//
// A body with many nullable symbols is split first, which keeps the whole polynomial.
#pragma once

#include "algorithms/normal_forms/nullable.h"
#include "algorithms/normal_forms/units.h"
#include "algorithms/normal_forms/useless.h"

// Variables keep their numbers throughout, so some of the result's have dropped out: go by
// grammar_listed_variables().
typedef struct {
  const Grammar *given;
  const Grammar *shortened; // `given` itself unless a body had to be split
  const Nullable *nullable;
  const Units *units;
  const Useless *useless;
  const Grammar *result;
} Cleanup;

// NULL if the call fails.
Cleanup *clean_up(Context *ctx, const Grammar *grammar);
const Grammar *grammar_cleaned(Context *ctx, const Grammar *grammar);
