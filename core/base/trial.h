// Trying something that may fail, or cost too much, without harm to the call: a guess at a
// reading, a student's answer, an optional check.
//
// A trial is a context that lasts to the end of the enclosing block. Its error, its notes and the
// work that it does are thrown away. It shares its caller's memory, so what it builds may be kept,
// and its caller's alphabet, and it may do as much work as the caller has left. To share less:
//
//   TRIAL(ctx, .budget = 1000)   starts afresh: no error yet, that much work, and a copy of the
//                                alphabet, to which any symbol may be added
//   TRIAL(ctx, .scratch = true)  has memory of its own, so it must add to nothing that outlives it
//                                (a shared alphabet included), and must be dropped or adopted
#pragma once

#include "base/context.h"

typedef struct {
  const Context *caller;
  int64_t budget;
  bool scratch;
  Context ctx;
  Arena arena;
} TrialFrame;

#define TRIAL(...) trial_open(&(TrialFrame){.caller = __VA_ARGS__})
Context *trial_open(TrialFrame *trial);

// Frees scratch memory. The trial can still say whether it failed, and what work it has left.
void trial_drop(const Context *ctx, Context *trial);

// Drops a trial that has no budget of its own, but makes its work and its error the caller's.
// Returns whether there is no error.
bool trial_adopt(Context *ctx, Context *trial);
