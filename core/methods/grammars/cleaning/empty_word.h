// The ending shared by conversions that lose the empty word, and their option for keeping it.
#pragma once

#include "methods/call.h"

#define OPTION_KEEP_EMPTY                                                                          \
  {                                                                                                \
    .name = "keepEmpty", .label = "The empty word", .choices = {                                   \
      {"false", "drop it"},                                                                        \
      {"true", "keep it"}                                                                          \
    }                                                                                              \
  }

// What a new start variable S0 gets, beside its empty body.
typedef enum {
  START_COPIES_BODIES, // those of the old start, which keeps a normal form
  START_BY_UNIT_RULE,  // S0 → S
} NewStart;

// Returns `converted`, which generates the words of `given` but the empty one, and checks it. If
// that loses the empty word, `keepEmpty` puts it back or else a step says how to. Adds the fact
// `droppedEmpty`. With a trace, `shown` has the heads of `converted` under their own numbers.
void call_return_converted(Call *call, const Grammar *given, const Grammar *converted, Panel shown,
                           NewStart new_start);
