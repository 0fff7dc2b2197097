// Where the pumping lemmas' pieces come from: a loop in a run, and a variable under itself.
#pragma once

#include "algorithms/automata/run.h"
#include "algorithms/grammars/parse_tree.h"
#include "trace/trace.h"

typedef struct {
  int first, again; // positions in a run, or nodes of a tree; `again` is 0 if nothing repeats
} Repeat;

// The first state that the run of a DFA comes back to. The word must have no foreign symbol.
Repeat run_repeat(Context *ctx, const FaRun *run);
void narrate_run_repeat(Trace *trace, const FaRun *run, Repeat repeat);

// A variable with itself below it over a shorter part of the word; of those, one over the least.
Repeat tree_repeat(Tree tree);
void narrate_tree_repeat(Trace *trace, const Grammar *grammar, Tree tree, Word word, Repeat repeat);

// The facts `repeats` and `pieces`: the word, cut at `count` places.
void write_pieces(Json *facts, Ints word, const int *cuts, int count);
