// What a clean-up or normal form aims at, and the first rule that falls short of it.
#pragma once

#include "kinds/grammar/grammar.h"
#include "sheets/sheet.h"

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
// The start may keep its empty body for the sake of the empty word, but no other word may need it.
Shortfall needed_empty_body(Context *ctx, const Grammar *grammar);

Checker check_stages; // of a working towards the Aim that is the variant
#define HOW_TO_STAGE "To show stages, put a blank line or a heading between them."
