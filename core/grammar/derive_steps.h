// The walkthrough of a derivation, or of how far a rejected word gets.
#pragma once

#include "grammar/parse_tree.h"
#include "trace/trace.h"
#include "words/words.h"

// `trees` is from count_trees().
void narrate_derivation(Trace *trace, const Chart *chart, Word word, Order order, int64_t trees);
