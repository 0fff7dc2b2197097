// What the two halves of the narration of equations share: writing the system, and solving it.
#pragma once

#include "methods/expressions/to_regex/equations/text.h"
#include "methods/expressions/to_regex/telling/telling.h"

typedef struct {
  Context *ctx;
  Trace *trace;
  const Solution *solution;
  const Fa *fa;
  Scribe scribe;
  bool incoming;
  const char *plus, *empty;
  Panel diagram, system;
  Working working;
  Choices *states;
  int chain_row; // whose chain the working ends with, or -1
} Telling;

static inline const char *unknown(const Telling *t, int state) {
  return unknown_text(&t->scribe, state);
}

void put_equation(Telling *t, int state, const char *text);
// The terms if a sentence has room for them, else `otherwise`.
const char *terms_briefly(const Telling *t, Terms terms, const char *otherwise);

void tell_unknowns(Telling *t);
void tell_system(Telling *t);
