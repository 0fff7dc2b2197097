#include "sheets/machines/check.h"
#include "algorithms/pushdown/from_grammar.h"

static Finding judge_sheet(Context *ctx, const Sheet *sheet) {
  return check_language(ctx, sheet, (Task){.build = BUILD_PDA},
                        grammar_as_pda(ctx, sheet->problem.grammar));
}

const Check check_grammar_to_pda = {
    CHECK(judge_sheet, MODEL_GRAMMAR, "The grammar", HOW_TO_WRITE_PDA), .title = "Grammar to PDA",
    .order = 340, .keys = "pda",
    .sample = {.problem = "S -> a S b | c",
               .working = "pda\nstart q\nstack S\naccept by empty stack\nq, ε, S -> q, b S a\n"
                          "q, ε, S -> q, c\nq, a, a -> q, ε\nq, b, b -> q, ε\nq, c, c -> q, ε"}};
