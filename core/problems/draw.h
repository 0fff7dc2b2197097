// Practice problems from a seed. A maker draws one candidate and says whether the method has real
// work to do on it; candidates are drawn until one passes.
//
// A shared link holds only the seed, so what a seed gives must never change. Hence a maker:
// - judges by quantities that the theory fixes, such as the number of subsets, and never by the
//   work left or by the size of something that a heuristic simplified;
// - rolls at most once in an expression, since C leaves the order of operands open.
#pragma once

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

// Replaces the call's alphabet with one of the space-separated `alphabets`. The method's name is
// mixed into the seed. Meaningless if the call fails.
Draw generate(Context *ctx, Maker *maker, const char *method, const char *alphabets, int level,
              int seed);

int roll(Draw *draw, int sides); // 0 to sides - 1
// One of the space-separated entries, as a pointer into the menu: it ends at a space or the end.
const char *pick(Draw *draw, const char *menu);
const char *random_word(Draw *draw, int length);

static inline bool within(int value, const uint8_t range[2]) {
  return value >= range[0] && value <= range[1];
}

// The minimal complete DFA, numbered breadth first; one without states if the call fails.
const Dfa *smallest_dfa(Context *ctx, const Fa *fa);

Maker make_subset, make_remove_epsilon, make_to_regex; // automata.c
Maker make_minimize, make_table_filling;               // redundant_dfas.c
Maker make_regex_to_nfa;                               // expressions.c
Maker make_build_dfa;                                  // design_tasks.c
Maker make_remove_useless, make_remove_nullable, make_remove_units, make_cnf, make_cyk,
    make_remove_left_recursion, make_gnf; // grammars.c
