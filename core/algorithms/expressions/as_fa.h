#pragma once

#include "kinds/fa/fa.h"
#include "kinds/regex/regex.h"

// An ε-NFA for any expression, extended ones too, without steps. It is the reference that the
// taught constructions are checked against.
Fa *regex_as_fa(Context *ctx, const Regex *regex);
