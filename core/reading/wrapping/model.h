// What people put round a model comes off here, before any reader sees it.
// All that is left keeps its place in the text as typed (placed.h).
#pragma once

#include "reading/wrapping/markup.h"
#include "reading/wrapping/tuple.h"

// As a first line, this says that the text has no wrapping, whatever it looks like.
#define VERBATIM "// verbatim"

static inline bool is_verbatim(const char *text) {
  return starts(text, VERBATIM);
}

typedef struct {
  const char *text;     // the very text that was given, if nothing came off
  Tuple tuple;          // its line is gone; with_declarations() brings back what it said
  const char *alphabet; // of an expression “over {a, b}”; or NULL
} Unwrapped;

// Takes off markup, bullets, numbers, labels, titles and remarks. A note says what was passed over.
Unwrapped unwrap_model(Context *ctx, const char *text);
