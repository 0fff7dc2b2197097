// Tells the complement: make the machine a complete DFA, then flip it. For any other machine it
// first tries the flip alone, and finds a word that goes wrong.

#include "algorithms/automata/combine.h"
#include "algorithms/automata/compare.h"
#include "algorithms/automata/run.h"
#include "kinds/fa/panels.h"
#include "methods/languages/combine/regular/samples.h"
#include "trace/panels.h"
#include "trace/word_questions.h"

static void redraw_states(Panel diagram, const Fa *fa, bool marked) {
  Context *ctx = diagram.trace->ctx;
  for (int state = 0; state < fa_state_count(fa) && !failed(ctx); state++) {
    Item item = put_node(diagram, state, state_text(ctx, fa, state), state_flags(fa, state));
    if (marked && fa->accept.items[state])
      mark(item, MARK_MADE);
  }
}

static bool is_trap(const Fa *dfa, int state) {
  Moves moves = fa_moves(dfa, state);
  for (int i = 0; i < moves.count; i++)
    if (moves.items[i].to != state)
      return false;
  return !dfa->accept.items[state];
}

const char *flip_states(Panel diagram, const Fa *dfa) {
  Trace *trace = diagram.trace;
  Context *ctx = trace->ctx;
  const Fa *flipped = fa_flipped(ctx, dfa);
  if (!flipped)
    return "";
  Ints before = fa_all_accepting(ctx, dfa), after = fa_all_accepting(ctx, flipped);
  Question question = {.prompt = "Which states accept in the complement?",
                       .hint = "Each word ends in one state, and must now get the opposite answer.",
                       .subject = node(diagram, dfa->start)};
  int wrong = ask_set(trace, question, state_choices(diagram, dfa), after);
  if (wrong >= 0 && dfa->accept.items[wrong])
    explain(trace, "Words that lead to %s are in the language, so the complement must reject them.",
            state_text(ctx, dfa, wrong));
  else if (wrong >= 0)
    explain(trace, "Words that lead to %s were rejected, so now that state must accept.%s",
            state_text(ctx, dfa, wrong), is_trap(dfa, wrong) ? " A trap is flipped too." : "");
  redraw_states(diagram, flipped, true);
  if (!before.count || !after.count)
    return before.count ? "every state accepted, and now none does"
                        : "no state accepted, and now every state does";
  return format(ctx, "%s now accept%s, and %s no longer do%s", states_text(ctx, dfa, after),
                after.count == 1 ? "s" : "", states_text(ctx, dfa, before),
                before.count == 1 ? "es" : "");
}

static void ask_failure(Trace *trace, const Fa *given, const Fa *flipped, Ints witness) {
  Context *ctx = trace->ctx;
  Question question = {
      .prompt = "Give a word that gets the same answer after the flip as before it.",
      .hint = fa_is_deterministic(given)
                  ? "Look for a missing move."
                  : "Look for a word with no complete run, or with runs that end in both kinds of "
                    "state."};
  Ints word;
  if (!ask_word(trace, question, witness, &word))
    return;
  bool before = word_is_in(ctx, given, word);
  if (before != word_is_in(ctx, flipped, word))
    explain(trace, "%s was %s and is now %s, so for that word the flip works.",
            word_text(ctx, word), before ? "accepted" : "rejected",
            before ? "rejected" : "accepted");
}

static void tell_failure(Panel diagram, const Fa *given, const Fa *flipped, Ints witness) {
  Trace *trace = diagram.trace;
  Context *ctx = trace->ctx;
  ask_failure(trace, given, flipped, witness);
  Fa as_drawn = *given;
  as_drawn.declared_nfa = true; // or the run would add a trap
  const FaRun *run = fa_run(ctx, &as_drawn, (Word){.symbols = witness});
  if (!run)
    return;
  const char *word = word_text(ctx, witness);
  Ints ends = run->path.items[witness.count];
  if (ends.count) {
    mark_states(diagram, ends, MARK_READ);
    step(trace, "why not just flip",
         "It fails on %s. One run ends in %s, which accepted before, and another in %s, which "
         "accepts now. One accepting run is enough, so both machines accept %s.",
         word, state_text(ctx, given, fa_accepting(ctx, given, ends).items[0]),
         state_text(ctx, given, fa_accepting(ctx, flipped, ends).items[0]), word);
    return;
  }
  // The witness is a shortest one, so it is its last symbol that has nowhere to go.
  Ints stuck = run->path.items[witness.count - 1];
  mark_states(diagram, stuck, MARK_READ);
  step(trace, "why not just flip",
       "It fails on %s. There is no move on %s from %s, so the word ends in no state at all, and "
       "both machines reject it.",
       word, symbol_text(ctx, witness.items[witness.count - 1]), any_state_text(ctx, given, stuck));
}

static void tell_temptation(Panel diagram, const Fa *given, const Fa *complement) {
  Trace *trace = diagram.trace;
  Context *ctx = trace->ctx;
  step(trace, "the input", "We want exactly the words that this %s rejects.",
       fa_kind_text(ctx, given));
  const Fa *flipped = fa_flipped(ctx, given);
  if (!flipped)
    return;
  redraw_states(diagram, flipped, true);
  step(trace, "why not just flip",
       "It is tempting just to swap accepting and rejecting states, like this. Does every word now "
       "get the opposite answer?");
  Comparison comparison = fa_compare(ctx, flipped, complement);
  if (comparison.equal)
    step(trace, "why not just flip",
         "Here it does, but by luck. The flip is safe only when every word has exactly one run, "
         "and only a complete DFA promises that.");
  else if (!failed(ctx))
    tell_failure(diagram, given, flipped, comparison.witness);
}

static void ask_incomplete(Panel diagram, const Fa *given) {
  Context *ctx = diagram.trace->ctx;
  Ints lacking = {0};
  for (int state = 0; state < fa_state_count(given); state++)
    if (fa_moves(given, state).count < symbol_count(ctx))
      PUSH(ctx, &lacking, state);
  Question question = {.prompt = "Which states need a move to a trap?",
                       .hint = "Every state needs an arrow for every symbol of the alphabet."};
  int wrong = ask_set(diagram.trace, question, state_choices(diagram, given), lacking);
  mark_states(diagram, lacking, MARK_READ);
  if (wrong < 0)
    return;
  explain(diagram.trace, "%s already has a move on every symbol.", state_text(ctx, given, wrong));
  for (int symbol = symbol_count(ctx) - 1; symbol >= 0; symbol--)
    if (!fa_moves_on(given, wrong, symbol).count)
      explain(diagram.trace, "%s has no move on %s, so it needs one too.",
              state_text(ctx, given, wrong), symbol_text(ctx, symbol));
}

// Gives the diagram of the complete DFA.
static Panel tell_completing(Trace *trace, const Operand *operand, const Fa *complement) {
  Context *ctx = trace->ctx;
  const Fa *given = operand->given, *dfa = operand->fa;
  Panel source = draw_fa(trace, ROLE_INPUT, "given", NULL, given);
  tell_temptation(source, given, complement);
  redraw_states(source, given, false);
  Panel diagram = draw_fa(trace, ROLE_WORK, "dfa", "Complete DFA", dfa);
  if (operand->form == OPERAND_SUBSETS) {
    mark_states(diagram, ints_range(ctx, fa_state_count(dfa)), MARK_MADE);
    step(trace, "one run per word",
         "So undo the flip, and use the subset construction first. In this DFA, with %s, every "
         "word has exactly one run.",
         count_text(ctx, fa_state_count(dfa), "state"));
    return diagram;
  }
  int trap = fa_state_count(given);
  ask_incomplete(source, given);
  mark(node(diagram, trap), MARK_MADE);
  for (int i = 0; i < dfa->moves.count; i++)
    if (dfa->moves.items[i].to == trap)
      mark(move_edge(diagram, dfa->moves.items[i]), MARK_MADE);
  step(trace, "one run per word",
       "So undo the flip, and first send every missing move to a new rejecting state, %s. Now "
       "every word has exactly one run.",
       state_text(ctx, dfa, trap));
  return diagram;
}

void narrate_complement(Trace *trace, const Combination *combination) {
  Context *ctx = trace->ctx;
  const Operand *operand = &combination->operands[0];
  Panel samples = samples_panel(trace, ROLE_RESULT, combination), diagram;
  if (operand->form == OPERAND_SUBSETS || operand->form == OPERAND_WITH_TRAP) {
    diagram = tell_completing(trace, operand, combination->result);
  } else {
    diagram = diagram_panel(trace, ROLE_WORK, "dfa", "Complete DFA");
    tell_operands(diagram, operand, 1);
    step(trace, "one run per word",
         "Every state has exactly one move on each symbol of %s, so every word ends in exactly one "
         "state. That makes it safe to flip.",
         alphabet_text(ctx));
  }
  step(trace, "the flip", "Swap accepting and rejecting states: %s. The arrows stay as they are.",
       flip_states(diagram, operand->fa));
  tell_result_sample(samples, combination);
}
