// A grade as a walkthrough: the answer with its verdict, then the hint.
#include "kinds/tm/panels.h"
#include "methods/languages/grade/parts.h"

void narrate_grade(Trace *trace, const Grade *grade, Model answer) {
  Panel panel = kind_of(answer.kind)->draw(trace, ROLE_WORK, "answer", "Your answer", answer);
  step_in(trace, PHASE_VERDICT, "%s", grade->say);
  if (grade->hint.state) {
    Names names = answer.kind == MODEL_PDA ? answer.pda->states : fa_names(trace->ctx, answer.fa);
    mark(node(panel, names_find(&names, grade->hint.state)), MARK_READ);
  }
  if (grade->hint.text)
    step(trace, "a hint", "%s", grade->hint.text);
}

void narrate_tm_grade(Trace *trace, const TmGrade *grade, const Tm *answer) {
  TmDiagrams diagrams = draw_tm(trace, ROLE_WORK, "answer", "Your answer", answer);
  step_in(trace, PHASE_VERDICT, "%s", grade->grade.say);
  if (!grade->failure)
    return;
  const TmRun *run = grade->outcome.run;
  mark(tm_node_item(diagrams, run->table->states.items[run->state].node), MARK_READ);
  step(trace, "a hint", "%s", grade->grade.hint.text);
}
