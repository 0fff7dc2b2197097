// Quick comparisons of expressions, for the simplifier. A "no" may only mean "not shown".
#pragma once

#include "kinds/regex/regex.h"

// Written alike, but for the order of alternatives.
bool regex_alike(Context *ctx, const Regex *first, const Regex *second);

// Larger expressions are never shown to cover or to be covered.
enum { MOST_COVER_SIZE = 128 };

// Whether `outer` matches every word that `inner` does.
bool regex_covers(Context *ctx, const Regex *outer, const Regex *inner);
