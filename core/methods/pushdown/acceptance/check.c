#include "sheets/machines/check.h"
#include "algorithms/pushdown/acceptance.h"

static Finding judge_by_empty_stack(Context *ctx, const Sheet *sheet) {
  return check_language(ctx, sheet, (Task){.build = BUILD_PDA, .accept_by = ACCEPT_BY_EMPTY_STACK},
                        pda_by_empty_stack(ctx, sheet->problem.pda));
}

static Finding judge_by_final_state(Context *ctx, const Sheet *sheet) {
  return check_language(ctx, sheet, (Task){.build = BUILD_PDA, .accept_by = ACCEPT_BY_FINAL_STATE},
                        pda_by_final_state(ctx, sheet->problem.pda));
}

const Check check_pda_final_to_empty = {
    CHECK(judge_by_empty_stack, MODEL_PDA, "The PDA", HOW_TO_WRITE_PDA),
    .title = "Final state to empty stack", .order = 320,
    .sample = {.problem = "pda\nstart q\nstack Z\naccept f\nq, a, Z -> q, A Z\n"
                          "q, a, A -> q, A A\nq, b, A -> p, ε\np, b, A -> p, ε\np, ε, Z -> f, Z",
               .working = "pda\nstart s\nstack X\naccept by empty stack\ns, ε, X -> q, Z X\n"
                          "q, a, Z -> q, A Z\nq, a, A -> q, A A\nq, b, A -> p, ε\n"
                          "p, b, A -> p, ε\np, ε, Z -> f, Z\nf, ε, Z -> e, ε"}};

const Check check_pda_empty_to_final = {
    CHECK(judge_by_final_state, MODEL_PDA, "The PDA", HOW_TO_WRITE_PDA),
    .title = "Empty stack to final state", .order = 330,
    .sample = {.problem = "pda\nstart q\nstack Z\naccept by empty stack\nq, a, Z -> q, A Z\n"
                          "q, a, A -> q, A A\nq, b, A -> p, ε\np, b, A -> p, ε\np, ε, Z -> p, ε",
               .working = "pda\nstart s\nstack X\naccept f\ns, ε, X -> q, X Z\n"
                          "q, a, Z -> q, A Z\nq, a, A -> q, A A\nq, b, A -> p, ε\n"
                          "p, b, A -> p, ε\np, ε, Z -> p, ε\np, ε, X -> f, ε"}};
