#include "problems/grammar_problems.h"

static bool make(Draw *draw) {
  static const Recipe recipes[] = {{3, {6, 7}, {8, 10}, "OV OV Ot tV tVt", "t", 0},
                                   {2, {4, 5}, {9, 14}, "HO Ht OV OV tV tVV", "t", 0},
                                   {2, {4, 5}, {14, 20}, "OV OV Ot OtV tV", "t t tV", 0}};
  return make_rewritable(draw, &recipes[draw->level], (Recursion)draw->level, UNTIL_TERMINALS_LEAD);
}

const Generator generator_gnf = {
    GENERATOR(make, "ab", "Greibach normal form", "Put this grammar into Greibach normal form."),
    .order = 110};
