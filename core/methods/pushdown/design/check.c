#include "sheets/machines/check.h"

static Finding judge_sheet(Context *ctx, const Sheet *sheet) {
  Model answer = read_model(ctx, sheet->text);
  if (answer.kind == MODEL_TM || sheet->problem.kind == MODEL_TM)
    return check_tm(ctx, sheet, answer, false);
  return failed(ctx) ? (Finding){0} : check_language(ctx, sheet, (Task){0}, sheet->problem.pda);
}

const Check check_design = {
    CHECK(judge_sheet, MODEL_NONE, "A right answer, of any kind",
          "Your grammar or machine, which must have the same language."),
    .order = 370, .takes_second = true, .needs_alphabet = true,
    .sample = {.problem = "S -> a S b b | ε", .working = "S -> a S b b | a b | ε"}};
