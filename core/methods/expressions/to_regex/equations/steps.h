// What the files that narrate equations share. All texts are rich.
#pragma once

#include "methods/expressions/to_regex/telling/telling.h"

typedef struct {
  Context *ctx;
  Trace *trace;
  const Solution *solution;
  const Fa *fa;
  Strings unknowns; // plain, one per state
  bool incoming;
  const char *plus, *empty;
  Panel diagram, system;
  Working working;
  Choices *states;
  int chain_row; // whose chain the working ends with, or -1
} Telling;

static inline const char *unknown(const Telling *t, int state) {
  return as_name(t->ctx, t->unknowns.items[state]);
}

const char *sum_of(const Telling *t, Strings parts);
const char *terms_text(const Telling *t, Terms terms);
// `kept`, plus `factor` times `pending` not yet multiplied out. That product stands where the term
// of the unknown `place` would.
const char *partly_expanded_text(const Telling *t, Terms kept, const Regex *factor, Terms pending,
                                 int place);

void put_equation(Telling *t, int state, const char *text);
// The terms if a sentence has room for them, else `otherwise`.
const char *terms_briefly(const Telling *t, Terms terms, const char *otherwise);

void tell_unknowns(Telling *t);
void tell_system(Telling *t);
