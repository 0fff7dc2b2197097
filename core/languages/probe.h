// Looks for a word that tells two context-free languages apart. No algorithm can prove that there
// is none, so this compares all words up to a length, and then tries longer words drawn from each
// language on the other. The effort is counted in work, not time, so the outcome never varies.
#pragma once

#include "languages/language.h"

typedef struct {
  bool differ;  // this much is certain
  Ints witness; // the first in order, unless it is longer than all that were listed
  bool in_first;
  int checked_up_to;   // they agree on all words this long or shorter
  int sampled;         // how many longer words they were seen to agree on...
  int longest_sampled; // ...and the length of the longest
} Probe;

// Meaningless if the call fails.
Probe probe_languages(Context *ctx, Language first, Language second);

// A PDA's words are listed from its grammar, which proves nothing about that conversion itself.
// This adds to a probe by trying the first words over the alphabet on each language directly.
void probe_by_running(Context *ctx, Language first, Language second, Probe *probe);

// "every word up to length 12, and 40 longer ones up to length 30"
const char *probe_extent_text(Context *ctx, const Probe *probe);
