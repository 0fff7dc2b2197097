#include "sheets/automata/chain.h"

static Finding judge_sheet(Context *ctx, const Sheet *sheet) {
  return judge_chains(ctx, sheet, sheet->problem.fa, true);
}

const Check check_to_regex = {
    CHECK(judge_sheet, MODEL_FA, "The automaton",
          "An equation to a line, by outgoing moves (X1 = aX2 + ε) or incoming ones (q2 = q1 a). A "
          "line may go on with =. After state elimination, give just the expression."),
    .title = "Automaton to expression",
    .order = 60,
    .keys = "X = regex",
    .starter = "equations",
    .watch = {"to-regex", "method", "equations"},
    .sample = {.problem = "      a  b\n"
                          "-> 1  2  1\n"
                          "*  2  2  1",
               .working = "X1 = aX2 + bX1\n"
                          "X2 = aX2 + bX1 + ε\n"
                          "   = a*(bX1 + ε)\n"
                          "X1 = aa*bX1 + a + bX1\n"
                          "   = (aa*b + b)*a"}};
