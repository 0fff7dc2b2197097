// Symbols that were probably meant as something else, such as U for union or e for the empty word.
// They stay symbols, since someone may mean them, but the student is warned. A symbol in quotes or
// in the alphabet already is taken at its word.
#pragma once

#include "base/tokens.h"
#include "notation/regex_scan.h"

// Call these before the symbols join the alphabet.
void warn_of_lookalike_signs(Context *ctx, Signs signs);
void warn_of_lookalike_headings(Context *ctx, TokenLines headings);
