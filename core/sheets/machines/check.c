#include "sheets/machines/check.h"

#include "languages/conversions.h"
#include "languages/grading/tm_inputs.h"
#include "sheets/grammars/blame.h"
#include "sheets/machines/side_grammar.h"

enum { BLAMING_WORK = LIMIT_WORK / 30 };

// From a place to the last character on its line.
static Place to_line_end(const char *text, Place place) {
  Cursor cursor = cursor_new(text);
  while (cursor_peek(&cursor) && cursor.line <= place.line) {
    cursor_skip_blanks(&cursor);
    if (cursor_next(&cursor) > ' ' && cursor.line == place.line && cursor.column > place.column)
      place.length = cursor.column - place.column;
  }
  return place;
}

static Finding graded(Context *ctx, const Sheet *sheet, const Grade *grade, Finding blame) {
  bool right = grade_is_correct(grade);
  Finding finding = {.standing = right              ? WORKING_RIGHT
                                 : grade->undecided ? WORKING_UNDECIDED
                                                    : WORKING_WRONG,
                     .say = blame.say ? format(ctx, "%s %s", grade->say, blame.say) : grade->say,
                     .hint = blame.hint ? blame.hint : grade->hint.text,
                     .place = to_line_end(sheet->text, blame.place),
                     .gap = blame.gap,
                     .sampled = (right || grade->undecided) && !grade->exact,
                     .checked_up_to = grade->checked_up_to};
  return grade->wrong_language ? with_witness(finding, grade->witness, grade->should_accept)
                               : finding;
}

Finding check_language(Context *ctx, const Sheet *sheet, Task task, const Pda *model) {
  Model answer =
      read_model(ctx, task.build == BUILD_PDA ? without_grammar(ctx, sheet->text) : sheet->text);
  sheet_holds(sheet, answer);
  KindFault fault =
      failed(ctx) || answer.kind != MODEL_TM ? (KindFault){0} : kind_fault(ctx, task, answer);
  if (fault.say)
    return with_hint(found_wrong(ctx, (Place){0}, "%s", fault.say), fault.hint.text);
  Language mine = model_as_language(ctx, answer), right = model_as_language(ctx, sheet->problem);
  Grade grade = failed(ctx) ? (Grade){0} : grade_context_free(ctx, task, mine, right);
  if (failed(ctx))
    return (Finding){0};
  Context *trial = TRIAL(ctx, .budget = BLAMING_WORK);
  bool can_blame = grade.wrong_language && !grade.wrong_kind;
  if (can_blame && answer.kind == MODEL_GRAMMAR) {
    Attempt attempt = {.written = answer.grammar, .right = right.grammar};
    PUSH(ctx, &attempt.models, right.grammar);
    Finding finding = blame_grammar(
        ctx, &attempt, &(Probe){.witness = grade.witness, .in_first = grade.should_accept});
    return finding.hint ? finding : with_hint(finding, grade.hint.text);
  }
  Finding blame = can_blame && model && answer.kind == MODEL_PDA
                      ? blame_pda(trial, answer.pda, model, &grade)
                      : (Finding){0};
  return graded(ctx, sheet, &grade, failed(trial) ? (Finding){0} : blame);
}

Finding check_tm(Context *ctx, const Sheet *sheet, Model answer, bool is_function) {
  sheet_holds(sheet, answer);
  KindFault fault =
      failed(ctx) ? (KindFault){0} : kind_fault(ctx, (Task){.build = BUILD_TM}, answer);
  if (fault.say)
    return with_hint(found_wrong(ctx, (Place){0}, "%s", fault.say), fault.hint.text);
  TmTask task = {.reference = sheet->problem.tm, .is_function = is_function};
  if (!task.reference)
    task.language = model_as_language(ctx, sheet->problem);
  else
    add_input_alphabet(ctx, task.reference, NULL);
  if (sheet->second.kind && !failed(ctx))
    task.domain = model_as_fa(ctx, sheet->second);
  TmGrade grade = failed(ctx) ? (TmGrade){0} : grade_tm(ctx, &task, answer.tm);
  if (failed(ctx))
    return (Finding){0};
  Context *trial = TRIAL(ctx, .budget = BLAMING_WORK);
  Finding blame = grade.grade.wrong_language && task.reference
                      ? blame_tm(trial, answer.tm, &task, &grade.grade)
                      : (Finding){0};
  return graded(ctx, sheet, &grade.grade, failed(trial) ? (Finding){0} : blame);
}
