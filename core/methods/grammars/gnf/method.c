#include "methods/grammars/cleaning/empty_word.h"
#include "methods/grammars/gnf/steps.h"
#include "methods/grammars/rewriting/steps.h"

static void run(Call *call) {
  const Grammar *grammar = call_grammar(call, 0);
  RewritingNames names = (RewritingNames)call_choice(call, "style");
  const Greibach *greibach = grammar ? greibach_form(call->ctx, grammar, names) : NULL;
  if (!greibach)
    return;
  write_rewriting(call, greibach->rewriting);
  Panel shown = call->trace ? narrate_gnf(call->trace, greibach) : (Panel){0};
  call_return_converted(call, grammar, greibach->result, shown, START_COPIES_BODIES);
}

const Method method_gnf = {METHOD("gnf", "Greibach normal form", CHAPTER_GRAMMARS, run),
                           .inputs = {"Grammar"},
                           .options = {{.name = "style",
                                        .label = "Method",
                                        .choices = {{"names", "keep the names"},
                                                    {"cnf", "through Chomsky form, with A1, A2…"}}},
                                       OPTION_KEEP_EMPTY},
                           .offer = {OFFER_CONVERT, 100, "Find its Greibach form", SORT_GRAMMAR},
                           .next = {.order = 130,
                                    .on = SORT_CHOMSKY,
                                    .after = "remove-left-recursion",
                                    .unless = SORT_REGULAR | SORT_GREIBACH},
                           .check = &check_gnf,
                           .make = &generator_gnf};
