#include "sheets/machines/check.h"

static Finding judge_sheet(Context *ctx, const Sheet *sheet) {
  return check_tm(ctx, sheet, read_model(ctx, sheet->text), true);
}

const Check check_tm_function = {
    CHECK(judge_sheet, MODEL_TM, "A right machine",
          "Your machine, which must leave the same tape. If only some inputs are valid, end the "
          "right machine with a line “and”, and then an expression for them."),
    .order = 380, .takes_second = true, .needs_alphabet = true,
    .sample = {.problem = "tm\nstart q0\naccept q2\nq0, 1 -> q0, 0, R\nq0, 0 -> q0, 1, R\n"
                          "q0, B -> q1, B, L\nq1, * -> q2, *, S",
               .working = "tm\nstart q0\naccept q2\nq0, 1 -> q0, 1, R\nq0, 0 -> q0, 1, R\n"
                          "q0, B -> q1, B, L\nq1, * -> q2, *, S",
               .alphabet = "01"}};
