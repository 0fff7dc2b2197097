// Removes the variables that take part in the derivation of no word: first those that generate
// nothing, and then those that the start no longer reaches. The first pass can cut variables off;
// the second cannot stop any that it keeps from generating. Linear time.
#pragma once

#include "kinds/grammar/rounds.h"

typedef struct {
  Ints found;   // breadth first from the start
  Ints members; // the same, sorted
  int *through; // for each member but the start, the rule that first led to it
} Reach;

Reach reach_from_start(Context *ctx, const Grammar *grammar);

// Variables keep their numbers in all three grammars.
typedef struct {
  Growth generating;        // of the given grammar
  const Grammar *finishing; // the rules whose variables all generate
  Reach reachable;          // in `finishing`; empty if the start generates nothing
  const Grammar *result;
} Useless;

Useless *remove_useless(Context *ctx, const Grammar *grammar); // NULL if the call fails
