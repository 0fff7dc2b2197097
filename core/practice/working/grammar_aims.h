// What a clean-up or normal form aims at, and the first rule that falls short of it.
#pragma once

#include "grammar/grammar.h"

typedef enum {
  AIM_USEFUL,
  AIM_NO_EMPTY,
  AIM_NO_UNITS,
  AIM_CHOMSKY,
  AIM_NO_RECURSION,
  AIM_GREIBACH
} Aim;

typedef struct {
  int rule;
  const char *say, *hint; // `say` is NULL if the grammar has the form
} Shortfall;

Shortfall shortfall(Context *ctx, const Grammar *grammar, Aim aim);
