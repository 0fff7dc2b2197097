// A grade as a walkthrough: the answer with its verdict, then the hint.
#include "grammar/grammar_panels.h"
#include "practice/grade.h"
#include "regular/fa_panels.h"
#include "regular/regex_panels.h"

static Panel draw_answer(Trace *trace, Model answer) {
  if (answer.kind == MODEL_FA)
    return draw_fa(trace, ROLE_WORK, "answer", "Your answer", answer.fa);
  if (answer.kind == MODEL_REGEX)
    return draw_regex(trace, ROLE_WORK, "answer", "Your answer", answer.regex);
  return draw_grammar(trace, ROLE_WORK, "answer", "Your answer", answer.grammar);
}

void narrate_grade(Trace *trace, const Grade *grade, Model answer) {
  Panel panel = draw_answer(trace, answer);
  step(trace, "the verdict", "%s", grade->say);
  if (grade->hint.state) {
    Names names = fa_names(trace->ctx, answer.fa);
    mark(node(panel, names_find(&names, grade->hint.state)), MARK_READ);
  }
  if (grade->hint.text)
    step(trace, "a hint", "%s", grade->hint.text);
}
