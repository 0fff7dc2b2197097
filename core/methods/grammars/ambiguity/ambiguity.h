// Looks for the shortest word with two parse trees, by parsing the language's words in order.
//
// No algorithm decides ambiguity, so finding none proves nothing unless the language is finite.
// The cost follows the number of words. The search has a budget of its own, and if that runs out
// it reports the last length that it finished.
#pragma once

#include "algorithms/grammars/parse_tree.h"
#include "trace/trace.h"

typedef struct {
  const Grammar *grammar;
  int max_length;
  Ints cleared; // for each length that was finished without a find, how many words it has
  bool exact;
  const Chart *chart; // of the witness, or NULL if there is none
  Tree trees[2];
} AmbiguitySearch;

// NULL if the call fails.
const AmbiguitySearch *search_ambiguity(Context *ctx, const Grammar *grammar, int max_length);

void narrate_ambiguity(Trace *trace, const AmbiguitySearch *search);
