// What the two halves of the narration of elimination share: the diagram, and removing its states.
#pragma once

#include "methods/expressions/to_regex/telling/telling.h"
#include "trace/panels.h"

typedef struct {
  Context *ctx;
  Trace *trace;
  const Solution *solution;
  const Fa *fa;
  int count;     // of states, the two new ones included
  Strings names; // rich
  Terms *arrows; // as drawn
  Panel diagram;
  Working working;
  const char *phase;
} Telling;

static inline const char *name(const Telling *t, int state) {
  return t->names.items[state];
}

static inline Item arrow(const Telling *t, int from, int to) {
  return edge(t->diagram, from, to, 0);
}

void draw_arrow(Telling *t, int from, int to, const Regex *label, bool made);
void erase_arrow(Telling *t, int from, int to); // if there is one
void erase_state(Telling *t, int state);        // with its arrows

void tell_diagram(Telling *t);
void tell_getting_ready(Telling *t);
