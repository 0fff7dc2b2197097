// Whether a grammar is regular or in a normal form, and if not, why. Both normal forms let the
// start variable have an empty body, so long as it occurs in no body. Linear time.
#pragma once

#include "kinds/grammar/grammar.h"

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

// A body is right-linear if it is terminals and then at most one variable, and left-linear if the
// variable comes first. A grammar is regular if all its bodies take the same side.
typedef enum { NOT_REGULAR, RIGHT_LINEAR = 1, LEFT_LINEAR = 2, EITHER_SIDE = 3 } Sides;

Sides body_sides(Ints body);
Sides grammar_sides(const Grammar *grammar);
// The same, but NOT_REGULAR fails the call, naming a rule that is to blame.
Sides require_regular(Context *ctx, const Grammar *grammar);
