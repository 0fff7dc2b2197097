// Sentences in which names, symbols and formulas are marked, so that the page can set them as a
// textbook would. A rich string is an ordinary C string whose spans are fenced by control
// characters; these functions keep users' own control characters out. Spans do not nest.
#pragma once

#include "base/context.h"

typedef enum { SPAN_END = 1, SPAN_NAME, SPAN_SYMBOL, SPAN_FORMULA } SpanMark;

const char *as_name(Context *ctx, const char *name);       // states, variables, sets of them
const char *as_symbol(Context *ctx, const char *symbols);  // input symbols and words
const char *as_formula(Context *ctx, const char *formula); // regular expressions

static inline bool is_span_mark(char c) {
  return c >= SPAN_END && c <= SPAN_FORMULA;
}

const char *rich_plain(Context *ctx, const char *rich);
