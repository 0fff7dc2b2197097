// Operations told on lists of words: what the narrators of narrate_on_words() share.
#pragma once

#include "methods/languages/combine/regular/combination.h"

typedef struct {
  Context *ctx;
  Trace *trace;
  const Combination *combination;
  const Fa *first, *second;
  const char *labels[2], *result_label;
  Panel samples;
} WordTelling;

// Draws the result's line; the caller closes the step.
void put_result_words(const WordTelling *t);

void tell_star_by_powers(const WordTelling *t);
