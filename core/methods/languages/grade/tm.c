#include "algorithms/expressions/as_fa.h"
#include "base/trial.h"
#include "kinds/regex/notation.h"
#include "languages/conversions.h"
#include "languages/grading/tm_inputs.h"
#include "languages/other_words.h"
#include "methods/languages/grade/parts.h"
#include "reading/wrapping/markup.h"

static const Fa *read_domain(Call *call) {
  Context *ctx = call->ctx;
  const char *text = call_option(call, "domain");
  const Regex *regex =
      *text && check_readable(ctx, text) ? read_regex(ctx, without_markup(ctx, text)) : NULL;
  blame_option(ctx, "domain");
  return regex && !failed(ctx) ? regex_as_fa(ctx, regex) : NULL;
}

static bool refuse_kind(Call *call, Build build) {
  Model answer = call->inputs[0];
  KindFault fault = kind_fault(call->ctx, (Task){.build = build}, answer);
  Grade grade = {.exact = true, .wrong_kind = true, .say = fault.say, .hint = fault.hint};
  if (!fault.say)
    return false;
  write_grade(&call->facts, &call->feedback, &grade);
  if (call->trace)
    narrate_grade(call->trace, &grade, answer);
  return true;
}

// As judge_other_words(). A machine that loops where it should reject settles nothing.
static const Probe *examine_other_words(Context *ctx, TmTask task, const Tm *answer) {
  Context *trial = TRIAL(ctx, .scratch = true);
  task.skips_empty_word = true;
  TmGrade found = grade_tm(trial, &task, answer);
  Grade grade = found.grade;
  Probe *probe = NEW(ctx, Probe);
  probe->differ = grade.wrong_language && (found.failure == FAILURE_WRONG || grade.should_accept);
  probe->witness = ints_copy(ctx, grade.witness);
  probe->in_first = !grade.should_accept;
  probe->checked_up_to = grade.checked_up_to;
  trial_drop(ctx, trial);
  bool agrees = !found.failure && grade.checked_up_to > 0;
  return !failed(trial) && (probe->differ || agrees) ? probe : NULL;
}

void grade_with_tm(Call *call) {
  Context *ctx = call->ctx;
  Model answer = call->inputs[0], reference = call->inputs[1];
  Build build = (Build)call_choice(call, "build");
  if (refuse_kind(call, build == BUILD_ANY ? BUILD_TM : build))
    return;
  TmTask task = {.reference = reference.tm, .is_function = call_choice(call, "computes") == 1};
  if (answer.kind != MODEL_TM)
    fail(ctx, ERROR_KIND, "Only a Turing machine can be graded against a Turing machine.");
  else if (reference.kind != MODEL_TM && task.is_function)
    fail(ctx, ERROR_KIND, "The reference for a function must be a Turing machine.");
  else if (reference.kind != MODEL_TM)
    task.language = model_as_language(ctx, reference);
  // An exercise names its build; without one, two languages are simply being compared.
  bool compares = build == BUILD_ANY && !task.is_function && !failed(ctx);
  add_input_alphabet(ctx, reference.kind == MODEL_TM ? reference.tm : NULL,
                     compares ? answer.tm : NULL);
  task.domain = read_domain(call);
  TmGrade grade = failed(ctx) ? (TmGrade){0} : grade_tm(ctx, &task, answer.tm);
  if (failed(ctx))
    return;
  if (!task.is_function)
    explain_rejection(ctx, &grade.grade, answer);
  if (compares && !task.domain && grade.grade.wrong_language && !grade.grade.witness.count) {
    const Probe *others = examine_other_words(ctx, task, answer.tm);
    grade.grade.say = format(ctx, "%s%s", grade.grade.say, other_words_text(ctx, others));
    write_other_words(&call->facts, others);
  }
  write_tm_grade(&call->facts, &call->feedback, &grade);
  if (call->trace)
    narrate_tm_grade(call->trace, &grade, answer.tm);
}
