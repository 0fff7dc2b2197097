#include "methods/grammars/cleaning/empty_word.h"
#include "methods/grammars/cleaning/steps.h"
#include "methods/grammars/cnf/steps.h"

static Panel narrate(Trace *trace, const Cleanup *cleanup, const Cnf *cnf) {
  Panel cleaned = draw_cleanup(trace, ROLE_INPUT, "grammar", NULL, cleanup);
  Panel result = grammar_panel(trace, ROLE_WORK, "result", "Chomsky normal form");
  step(trace, "the plan",
       "Every body is to be one terminal or two variables. First clean up the grammar. Then give "
       "terminals variables to stand in for them, and cut long bodies into pairs.");
  narrate_cleanup(cleaned, cleanup);
  narrate_cnf(cleaned, result, cnf);
  return result;
}

static void run(Call *call) {
  CnfStyle style = (CnfStyle)call_choice(call, "style");
  const Grammar *given = call_grammar(call, 0);
  const Cleanup *cleanup = given ? clean_up(call->ctx, given) : NULL;
  const Cnf *cnf = cleanup ? chomsky_form(call->ctx, cleanup->result, style) : NULL;
  if (!cnf)
    return;
  Panel shown = call->trace ? narrate(call->trace, cleanup, cnf) : (Panel){0};
  call_return_converted(call, given, cnf->result, shown, START_COPIES_BODIES);
}

const Method method_cnf = {
    METHOD("cnf", "Chomsky normal form", CHAPTER_GRAMMARS, run),
    .inputs = {"Grammar"},
    .options = {{.name = "style",
                 .label = "Shorten bodies by",
                 .choices = {{"tails", "splitting off the first symbol (S1, S2, …)"},
                             {"pairs", "grouping the first two (D1, D2, …)"}}},
                OPTION_KEEP_EMPTY},
    .offer = {OFFER_CONVERT, 90, "Find its Chomsky form", SORT_GRAMMAR},
    .next = {.order = 120,
             .on = SORT_GRAMMAR,
             .unless = SORT_REGULAR | SORT_CHOMSKY | SORT_GREIBACH},
    .check = &check_cnf,
    .make = &generator_cnf};
