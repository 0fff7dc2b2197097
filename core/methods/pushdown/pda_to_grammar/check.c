#include "sheets/machines/check.h"

static Finding judge_sheet(Context *ctx, const Sheet *sheet) {
  return check_language(ctx, sheet, (Task){.build = BUILD_GRAMMAR}, NULL);
}

const Check check_pda_to_grammar = {
    CHECK(judge_sheet, MODEL_PDA, "The PDA",
          "The rules, the start’s first. Variables may be triples such as [q,Z,p], or letters."),
    .title = "PDA to grammar", .order = 350, .keys = "grammar [ , ]",
    .sample = {.problem = "pda\nstart q\nstack Z\naccept by empty stack\nq, a, Z -> q, A Z\n"
                          "q, a, A -> q, A A\nq, b, A -> p, ε\np, b, A -> p, ε\np, ε, Z -> p, ε",
               .working = "S -> [q,Z,p]\n[q,Z,p] -> a [q,A,p] [p,Z,p]\n[q,A,p] -> a [q,A,p] | b\n"
                          "[p,A,p] -> b\n[p,Z,p] -> ε"}};
