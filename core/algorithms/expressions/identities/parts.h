// What the files of identities share. An identity and its mirror image are written once, over
// factors listed from one side or the other.
#pragma once

#include "algorithms/expressions/identities/identities.h"

typedef enum { FROM_LEFT, FROM_RIGHT } Side;

Regexes factors_from(Context *ctx, const Regex *regex, Side side);
const Regex *product_from(Context *ctx, Regexes factors, Side side);
Regexes alternatives_of(Context *ctx, const Regex *regex);

static inline Regexes regexes_slice(Regexes list, int from, int to) {
  return (Regexes){list.items + from, to - from, to - from};
}

// A copy of the list with `part`, if any, in place of the items from `from` up to `to`.
Regexes regexes_splice(Context *ctx, Regexes list, int from, int to, const Regex *part);
int regexes_find_kind(Regexes list, RegexKind kind); // -1 if there is none

static inline Rewrite rewritten(const Regex *result, const char *identity) {
  return (Rewrite){.result = result, .identity = identity};
}

Rewrite shorten_union(Context *ctx, const Regex *regex);
