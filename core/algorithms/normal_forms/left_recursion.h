// Removes left recursion, direct and indirect, by the forward pass of rewriting.h. That pass reads
// only first symbols, so the grammar is cleaned first if empty rules hide recursion or a variable
// derives just itself. Otherwise empty and unit rules stay. Exponential at worst.
#pragma once

#include "algorithms/normal_forms/cleanup.h"
#include "algorithms/normal_forms/left_corners.h"
#include "algorithms/normal_forms/rewriting.h"

typedef struct {
  const Grammar *given;
  LeftRecursion faults;
  const Cleanup *cleanup;     // NULL if none was needed; else the result lacks the empty word
  const Rewriting *rewriting; // NULL if there was no left recursion, or cleaning removed it
  const Grammar *result;
} RecursionRemoval;

// With `drop_empty`, a grammar that generates the empty word is cleaned too. NULL on failure.
RecursionRemoval *remove_left_recursion(Context *ctx, const Grammar *grammar, bool drop_empty);
