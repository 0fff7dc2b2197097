// The one comparison of two languages, however they were given. It proves them equal, refutes that
// with a word, or says how far it looked.
#pragma once

#include "languages/probe.h"

typedef struct {
  bool regular;          // both were given as regular, so finding no difference is a proof
  Probe found;           // the witness, if they differ; otherwise, unless regular, the extent
  Language languages[2]; // unless regular: what was probed
} Judgement;

// These mean nothing if the call fails. An error in making an automaton names its side as the
// input.
Judgement judge_equal(Context *ctx, Model first, Model second);
// A witness is a word of `part` that `whole` lacks.
Judgement judge_within(Context *ctx, Model part, Model whole);
