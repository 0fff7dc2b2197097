// Decides whether a PDA accepts a word, whatever its ε-moves do, and finds the run to show.
#pragma once

#include "kinds/pda/configuration.h"

// A shortest run can be exponential in the size of the PDA. A longer one than this is not listed.
enum { MOST_LISTED_MOVES = 500 };

typedef struct {
  bool accepted;
  int furthest; // the most symbols that any run has read
  // A shortest accepting run; else one that reads `furthest` symbols and, if one can, gets stuck.
  Ints moves;
  bool too_long; // to list: `moves` is empty
} BestRun;

// The result means nothing if the call has failed.
BestRun search_runs(Context *ctx, const Pda *pda, Ints word, Configuration from);
