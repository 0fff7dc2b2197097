// How an automaton or an expression accounts for the words in its list.
#include "algorithms/automata/run.h"
#include "kinds/fa/panels.h"
#include "kinds/regex/notation.h"
#include "methods/languages/words/steps.h"

static const FaRun *run_on(const WordTeller *t, Ints word) {
  return fa_run(t->trace->ctx, t->source, (Word){.symbols = word});
}

static bool has(const WordTeller *t, Ints word) {
  return word_is_in(t->trace->ctx, t->source, word);
}

static const char *match_text(const WordTeller *t, Ints word) {
  Context *ctx = t->trace->ctx;
  return format(ctx, "The expression %s %s.", has(t, word) ? "matches" : "cannot match",
                word_text(ctx, word));
}

static const char *run_text(const WordTeller *t, Ints word) {
  Context *ctx = t->trace->ctx;
  const FaRun *run = run_on(t, word);
  if (!run)
    return "";
  const char *text = word_text(ctx, word);
  Ints ends = run->path.items[word.count], accepting = fa_accepting(ctx, run->fa, ends);
  if (run->accepted)
    return format(ctx, "%s leads to the accepting state %s, so it belongs.", text,
                  state_text(ctx, run->fa, accepting.items[0]));
  if (!ends.count || ends.items[0] == run->trap)
    return format(ctx, "The machine runs out of moves on %s, so it does not belong.", text);
  return format(ctx, "%s leads to %s, %s.", text, states_text(ctx, run->fa, ends),
                ends.count > 1 ? "and none of them accepts" : "which does not accept");
}

// Lights the accepting states at which the words end.
static void mark_ends(const WordTeller *t, Batch shown) {
  Context *ctx = t->trace->ctx;
  bool *lit = NEW_ARRAY(ctx, bool, fa_state_count(t->source));
  for (int i = 0; i < shown.count; i++) {
    const FaRun *run = run_on(t, shown.words[i]);
    Ints ends = run ? fa_accepting(ctx, run->fa, run->path.items[shown.length]) : (Ints){0};
    for (int e = 0; e < ends.count; e++) {
      if (!lit[ends.items[e]])
        mark(node(t->picture, ends.items[e]), MARK_READ);
      lit[ends.items[e]] = true;
    }
  }
}

void narrate_words(Trace *trace, const Fa *fa, const Regex *regex, WordList list, int max_length) {
  WordTeller teller = {trace, fa, .has = has};
  if (regex) {
    teller.written = regex_text(trace->ctx, regex);
    teller.empty_word_hint = "Try taking every starred part no times.";
    teller.member_hint = "Try to share each word out among the parts of the expression.";
    teller.fate_text = match_text;
  } else {
    teller.picture = draw_fa(trace, ROLE_INPUT, "source", NULL, fa);
    teller.empty_word_hint = "Where can the machine be before it reads anything?";
    teller.member_hint = "Trace each word from the start arrow, and see where it can end.";
    teller.fate_text = run_text;
    teller.mark_used = mark_ends;
  }
  tell_words(&teller, list, max_length);
}
