#include "practice/grade.h"
#include "api/operation.h"

static void run(Call *call) {
  Build build = (Build)call_choice(call, "build");
  const Fa *answer = call_fa(call, 0), *reference = call_fa(call, 1);
  if (!answer || !reference)
    return;
  Grade grade = grade_regular(call->ctx, build, call->inputs[0], answer, reference);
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
