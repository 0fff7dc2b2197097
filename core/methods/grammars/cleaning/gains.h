// The rules that a stage of the clean-up adds, grouped by where they come from.
#pragma once

#include "algorithms/normal_forms/cleanup.h"

typedef struct {
  Ints rules;         // of one head, numbered as in the stage's result
  const char *source; // rich: the body or the variable that they come from
} Gain;

typedef VEC(Gain) Gains;

Gains nullable_gains(Context *ctx, const Nullable *nullable);
Gains unit_gains(Context *ctx, const Units *units);

// "S → a S | a, A → b and 3 more rules", with as many as a sentence has room for; or "nothing".
const char *gains_text(Context *ctx, const Grammar *result, Gains gains);
