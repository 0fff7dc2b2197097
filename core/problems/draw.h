// Practice problems from a seed. A maker draws one candidate and says whether the method has real
// work to do on it; candidates are drawn until one passes.
//
// A shared link holds only the seed, so what a seed gives must never change. Hence a maker:
// - judges by quantities that the theory fixes, such as the number of subsets, and never by the
//   work left or by the size of something that a heuristic simplified;
// - rolls at most once in an expression, since C leaves the order of operands open.
#pragma once

#include "base/request.h"
#include "kinds/fa/dfa.h"
#include "kinds/kind.h"

enum { LEVELS = 3 };

typedef struct {
  Context *ctx;
  uint64_t dice;
  int level; // from 0
  bool coin; // tossed once for all candidates, so that its rarer side is not drawn less often

  Model model;      // what is given; for a design task, an answer
  const char *task; // rich; NULL if the method's usual sentence will do
  const char *word; // for CYK
} Draw;

typedef bool Maker(Draw *draw);

typedef struct {
  Maker *make;
  const char *alphabets;    // to draw one from, with spaces between
  const char *label, *task; // among the choices of `generate`; what is asked, unless a draw says
  const char *title;        // on the page, if the method's own will not do
  int order;
  Job job; // that works a problem, if not the method itself
} Generator;

// The parts that no generator may lack.
#define GENERATOR(make_, alphabets_, label_, task_)                                                \
  .make = (make_), .alphabets = (alphabets_), .label = (label_), .task = (task_)

// Replaces the call's alphabet. The method's name is mixed into the seed. Meaningless if the call
// fails.
Draw generate(Context *ctx, const Generator *generator, const char *method, int level, int seed);

int roll(Draw *draw, int sides); // 0 to sides - 1
// One of the space-separated entries, as a pointer into the menu: it ends at a space or the end.
const char *pick(Draw *draw, const char *menu);
const char *random_word(Draw *draw, int length);

static inline bool within(int value, const uint8_t range[2]) {
  return value >= range[0] && value <= range[1];
}

// The minimal complete DFA, numbered breadth first; one without states if the call fails.
const Dfa *smallest_dfa(Context *ctx, const Fa *fa);
