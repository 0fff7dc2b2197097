// A finished automaton, expression or regular grammar, judged by its language.
#include "practice/conversions.h"
#include "practice/grade.h"
#include "practice/working/working.h"

Finding check_final_answer(Context *ctx, const Sheet *sheet) {
  Model answer = read_model(ctx, sheet->text);
  const Fa *fa = failed(ctx) ? NULL : model_as_fa(ctx, answer);
  if (!fa)
    return (Finding){0};
  Grade grade = grade_regular(ctx, (Task){.build = BUILD_DFA}, answer, fa, sheet->problem.fa);
  Finding finding = {.standing = grade_is_correct(&grade) ? WORKING_RIGHT : WORKING_WRONG,
                     .say = grade.say,
                     .hint = grade.hint.text};
  return grade.wrong_language ? with_witness(finding, grade.witness, grade.should_accept) : finding;
}
