// Shortens an expression by named identities, one at a time and innermost first, and keeps the
// chain. Finding the shortest expression is PSPACE-hard; this finds what a careful person would.
#pragma once

#include "algorithms/expressions/identities/identities.h"

// Remembers the parts in which there is nothing left to do. Start from {.ctx = ctx}.
typedef struct {
  Context *ctx;
  Interner seen; // addresses
  Bools settled;
} Simplifier;

typedef struct {
  const Regex *first, *last;
  VEC(Rewrite) links; // each holds the whole expression after its identity
} Chain;

Chain simplify(Simplifier *simplifier, const Regex *regex);

// For a final answer: also writes rr* as r^+.
Chain simplify_finally(Simplifier *simplifier, const Regex *regex);
