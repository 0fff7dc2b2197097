#include "kinds/grammar/panels.h"
#include "methods/call.h"
#include "methods/expressions/to_fa/steps.h"

static void narrate(Trace *trace, const Drawing *drawing) {
  Panel rules = draw_grammar(trace, ROLE_INPUT, "grammar", NULL, drawing->grammar);
  Panel diagram = diagram_panel(trace, ROLE_WORK, "machine", "Automaton");
  step(trace, "the plan", "%s",
       drawing->way == DRAW_LEFT
           ? "This grammar is left-linear: it writes a word from back to front. So a run of the "
             "automaton will retrace a derivation from its end, and each arrow points at the head."
           : "This grammar is right-linear: it writes a word from front to back, with one variable "
             "waiting at the end. That variable will be the automaton's state.");
  narrate_drawing(rules, diagram, drawing);
}

static void run(Call *call) {
  Context *ctx = call->ctx;
  const Grammar *grammar = call_grammar(call, 0);
  ctx->input = 0;
  const Drawing *drawing = grammar ? draw_regular(ctx, grammar) : NULL;
  ctx->input = -1;
  if (!drawing)
    return;
  call->result = fa_model(drawing->fa);
  if (!call->trace)
    return;
  narrate(call->trace, drawing);
  call_check_language(call, linear_reference(ctx, grammar), "the grammar");
}

const Method method_to_fa = {
    METHOD("to-fa", "From a regular grammar to an automaton", CHAPTER_EXPRESSIONS, run),
    .inputs = {"Regular grammar"}, .offer = {OFFER_CONVERT, 40, "Draw its automaton", SORT_LINEAR},
    .next = {.order = 60, .on = SORT_LINEAR, .unless = SORT_NO_RULES}, .check = &check_to_fa};
