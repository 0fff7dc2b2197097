// One run of a PDA on a word: the best there is, or one whose moves the student picks.
#pragma once

#include "algorithms/pushdown/run_search.h"
#include "trace/trace.h"

typedef struct {
  const Pda *pda;
  Word word;
  BestRun best; // has the verdict
  int picked;   // how many of the first moves were given; 0 for the best run
  Ints moves;
  VEC(Configuration) path; // one more than the moves
} PdaRun;

// With `picks`, the run makes those moves and goes on for as long as it has no choice.
const PdaRun *pda_run(Context *ctx, const Pda *pda, Word word, Ints picks);

// "(q0, abb, Z Z0)", rich. The input and the stack are each cut off after `most` symbols.
const char *configuration_text(Context *ctx, const PdaRun *run, Configuration at, int most);

// The option `picks` lists moves by their numbers, counted from 1.
Ints read_picks(Context *ctx, const Pda *pda, const char *text);
const char *picks_text(Context *ctx, Ints picks);

void narrate_pda_run(Trace *trace, const PdaRun *run);
