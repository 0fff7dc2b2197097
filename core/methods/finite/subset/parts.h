// What this method's files share.
#pragma once

#include "algorithms/automata/subset.h"
#include "kinds/fa/draft.h"
#include "sheets/sheet.h"

// The rows must be named.
void narrate_subsets(Trace *trace, Subsets *subsets, SubsetNaming naming);

// A subset table whose rows have names of the student's own, and which may be unfinished.
Finding judge_lettered_table(Context *ctx, const FaDraft *draft, const Fa *nfa);
