#include "kinds/fa/panels.h"
#include "methods/call.h"
#include "methods/expressions/to_grammar/steps.h"

static void tell_renaming(Panel diagram, const Fa *given, const Fa *named) {
  Context *ctx = diagram.trace->ctx;
  Strings changes = {0};
  for (int state = 0; state < fa_state_count(named) && !failed(ctx); state++) {
    const char *name = state_text(ctx, named, state);
    mark(put_node(diagram, state, name, state_flags(named, state)), MARK_MADE);
    PUSH(ctx, &changes, format(ctx, "%s is %s", state_text(ctx, given, state), name));
  }
  step(diagram.trace, "the plan", "These names would be hard to read as variables. From now on %s.",
       join_and(ctx, changes));
}

static void narrate(Trace *trace, const Fa *given, const Fa *named, const Grammar *grammar,
                    Ending ending) {
  Panel diagram = draw_fa(trace, ROLE_INPUT, "machine", NULL, given);
  Panel rules = grammar_panel(trace, ROLE_WORK, "result", "Grammar");
  step(trace, "the plan",
       "Each state becomes a variable, which derives the %s that lead from there to acceptance. "
       "The start state %s gives the start variable.",
       ending == END_BY_SHORT_RULE ? "non-empty words" : "words",
       state_text(trace->ctx, given, given->start));
  if (named != given)
    tell_renaming(diagram, given, named);
  narrate_read_off(diagram, rules, named, grammar, ending);
}

static void run(Call *call) {
  Ending ending = (Ending)call_choice(call, "style");
  const Fa *given = call_drawn_fa(call);
  const Fa *named = given ? fa_named_for_grammar(call->ctx, given) : NULL;
  const Grammar *grammar = named ? read_off(call->ctx, named, ending) : NULL;
  if (!grammar)
    return;
  call_return_grammar(call, grammar);
  if (call->trace)
    narrate(call->trace, given, named, grammar, ending);
  call_check_language(call, given, "the automaton");
}

const Method method_to_grammar = {
    METHOD("to-grammar", "From an automaton to a grammar", CHAPTER_EXPRESSIONS, run),
    .inputs = {"Automaton"},
    .options = {{.name = "style",
                 .label = "End a word with",
                 .choices = {{"epsilon", "an empty rule for each accepting state"},
                             {"extra", "an extra rule for each move into one"}}}},
    .offer = {OFFER_CONVERT, 60, "Write a grammar", SORT_FA | SORT_REGEX},
    .next = {.order = 50, .on = SORT_DFA, .not_after = "to-fa"},
    .check = &check_to_grammar};
