#include "problems/grammar_problems.h"

static bool make(Draw *draw) {
  static const Recipe recipes[] = {{2, {4, 6}, {7, 11}, "Ht HtO HO Htt tO tOt", "t tt tO", 0},
                                   {2, {4, 5}, {8, 12}, "Ot Ot OV OtV tV", "t t tt", 0},
                                   {3, {6, 8}, {13, 18}, "Ot Ot OV Ht tV", "t", 0}};
  return make_rewritable(draw, &recipes[draw->level],
                         draw->level ? INDIRECT_RECURSION : DIRECT_RECURSION,
                         UNTIL_NO_LEFT_RECURSION);
}

const Generator generator_remove_left_recursion = {
    GENERATOR(make, "ab abc", "left recursion", "Remove all left recursion."), .order = 130};
