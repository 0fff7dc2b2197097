// The one comparison of two languages, however they were given. It proves them equal, refutes that
// with a word, or says how far it looked. judge.c lists the arguments that it tries. All results
// mean nothing if the call fails.
#pragma once

#include "kinds/fa/fa.h"
#include "languages/language.h"

typedef struct {
  bool differ;  // this much is certain
  Ints witness; // the first in order, unless it is longer than all that were listed
  bool in_first;
  bool differ_far_out; // no witness, as the one that was found is too long to write out
  bool proved;         // they are equal

  // If nothing is settled:
  int checked_up_to;   // they agree on all words this long or shorter
  int sampled;         // how many longer words they were seen to agree on...
  int longest_sampled; // ...and the length of the longest
} Probe;

typedef enum {
  LOOK_BRIEF,    // for the engine's own results, and for guesses at what is to blame
  LOOK_THOROUGH, // for a verdict
} Look;

Probe judge_automata(Context *ctx, const Fa *first, const Fa *second); // always settles it
Probe judge_languages(Context *ctx, Language first, Language second, Look look);

// A PDA is judged by its grammar, which proves nothing about that conversion itself. This adds to a
// probe by trying the first words over the alphabet on each language directly.
void judge_by_running(Context *ctx, Language first, Language second, Probe *probe);

typedef struct {
  bool regular; // both were given as regular
  Probe found;
  Language languages[2]; // unless regular: what was compared
} Judgement;

// For any models but Turing machines. An error in making an automaton names its side as the input.
Judgement judge_equal(Context *ctx, Model first, Model second);
// A witness is a word of `part` that `whole` lacks.
Judgement judge_within(Context *ctx, Model part, Model whole);

// The facts of `equivalent`.
void write_probe(Json *facts, const Probe *probe);

// "every word up to length 12, and 40 longer ones up to length 30"
const char *probe_extent_text(Context *ctx, const Probe *probe);
