#include "practice/grade.h"
#include "api/operation.h"
#include "grammar/linear.h"

static bool is_regular(Model model) {
  return model.kind != MODEL_GRAMMAR || grammar_sides(model.grammar) != NOT_REGULAR;
}

static Grade judge(Call *call, Build build) {
  Model answer = call->inputs[0];
  KindFault fault = is_regular(answer) ? (KindFault){0} : kind_fault(call->ctx, build, answer);
  if (fault.say) // its language cannot be compared exactly, and need not be
    return (Grade){.exact = true, .wrong_kind = true, .say = fault.say, .hint = fault.hint};
  const Fa *fa = call_fa(call, 0), *reference = call_fa(call, 1);
  return fa && reference ? grade_regular(call->ctx, build, answer, fa, reference) : (Grade){0};
}

static void run(Call *call) {
  Grade grade = judge(call, (Build)call_choice(call, "build"));
  if (failed(call->ctx))
    return;
  write_grade(&call->facts, &call->feedback, &grade);
  if (call->trace)
    narrate_grade(call->trace, &grade, call->inputs[0]);
}

const Operation operation_grade = {
    .name = "grade",
    .title = "Checking an answer",
    .inputs = {"Answer", "Reference"},
    .options = {{.name = "build",
                 .label = "The answer must be",
                 .choices = {{"any", "of any kind"},
                             {"dfa", "a DFA"},
                             {"nfa", "an NFA"},
                             {"regex", "a regular expression"},
                             {"grammar", "a grammar"}}}},
    .run = run,
};
