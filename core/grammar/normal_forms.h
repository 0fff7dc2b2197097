// Whether a grammar is in a normal form, and if not, why. Both forms let the start variable have
// an empty body, so long as it occurs in no body. Linear time.
#pragma once

#include "grammar/grammar.h"

typedef enum { FORM_CHOMSKY, FORM_GREIBACH } NormalForm;

typedef enum {
  FLAW_NONE,
  FLAW_EMPTY_BODY,     // of a variable other than the start
  FLAW_START_IN_BODY,  // the start has an empty body, and occurs in a body
  FLAW_UNIT,           // one variable alone
  FLAW_LATE_TERMINAL,  // a terminal where only a variable may stand
  FLAW_TOO_LONG,       // more than two variables
  FLAW_FIRST_VARIABLE, // where a terminal must stand
} Flaw;

typedef struct {
  Flaw flaw;
  int rule;
  int symbol; // the one to blame, for a terminal or a first variable
} Misfit;

Misfit first_misfit(const Grammar *grammar, NormalForm form);
