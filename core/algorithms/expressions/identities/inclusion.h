// Quick comparisons of expressions, for the simplifier. A "no" may only mean "not shown".
#pragma once

#include "kinds/regex/regex.h"

// Written alike, but for the order of alternatives.
bool regex_alike(Context *ctx, const Regex *first, const Regex *second);
bool regexes_alike(Context *ctx, Regexes first, Regexes second);
int shared_length(Context *ctx, Regexes first, Regexes second); // how far they begin alike
bool has_part_alike(Context *ctx, const Regex *whole, const Regex *part);

// Larger expressions are never shown to cover or to be covered.
enum { MOST_COVER_SIZE = 128 };

// Whether `outer` matches every word that `inner` does.
bool regex_covers(Context *ctx, const Regex *outer, const Regex *inner);
