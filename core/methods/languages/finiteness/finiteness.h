// Decides whether an automaton accepts finitely many words. It does unless a loop that reads a
// symbol lies on a path from the start to an accepting state. Such loops are found as strongly
// connected components, by Kosaraju's two searches, in linear time.
//
// Counting the words of a finite language takes a DFA, where each word has just one path.
#pragma once

#include "kinds/fa/fa.h"
#include "trace/trace.h"

typedef struct {
  const Fa *fa;
  const bool *reached, *can_accept;
  Ints looping; // the useful states on a loop that reads a symbol; none if the language is finite
  // If finite: how many words, or -1 for 2^53 or more, or if the DFA would be too large.
  int64_t count;
  // If infinite: from the start to `pivot`, round to it again, and on to an accepting state.
  int pivot;
  Moves before, loop, after;
} Finiteness;

Finiteness *fa_finiteness(Context *ctx, const Fa *fa);

// The accepted word that goes round the loop so many times.
Ints looped_word(Context *ctx, const Finiteness *finiteness, int rounds);

void narrate_finiteness(Trace *trace, const Finiteness *finiteness);
