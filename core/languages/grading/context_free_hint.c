// Hints for a wrong grammar or PDA. A word too many is shown with its derivation. For a word too
// few, the answer is searched for what stops it: a variable that never finishes, the place where
// every run is stuck, or a beginning or ending that none of its words has.
#include "algorithms/pushdown/run_search.h"
#include "kinds/grammar/rounds.h"
#include "kinds/grammar/text.h"
#include "kinds/pda/text.h"
#include "languages/explain.h"
#include "languages/grading/hints.h"

enum { MOST_STATES_TRIED = 40 };

static bool accepts(Context *ctx, const Pda *pda, Ints word) {
  return language_has(ctx, (Language){.given = pda_model(pda)}, word);
}

// The same moves, accepting in one state only.
static Pda accepting_in(Context *ctx, const Pda *pda, int state) {
  Pda changed = *pda;
  changed.by_empty_stack = false;
  changed.accept.items = NEW_ARRAY(ctx, bool, pda_state_count(pda));
  changed.accept.items[state] = true;
  return changed;
}

// Where the runs that read all of the word can be.
static Ints states_after(Context *ctx, const Pda *pda, Ints word) {
  Ints states = {0};
  for (int state = 0; state < pda_state_count(pda) && !failed(ctx); state++) {
    Pda stopping = accepting_in(ctx, pda, state);
    if (accepts(ctx, &stopping, word))
      PUSH(ctx, &states, state);
  }
  return states;
}

static const char *pda_states_text(Context *ctx, const Pda *pda, Ints states) {
  Strings names = {0};
  for (int i = 0; i < states.count; i++)
    PUSH(ctx, &names, pda_state_text(ctx, pda, states.items[i]));
  return join(ctx, names, " or ");
}

static Hint pointing_at(const Pda *pda, Ints states, const char *text) {
  return (Hint){text,
                states.count ? names_get(&pda->states, states.items[states.count - 1]) : NULL};
}

static Hint stuck_hint(Context *ctx, const Pda *pda, Ints read, int next) {
  Ints states = states_after(ctx, pda, read);
  return pointing_at(
      pda, states,
      format(ctx,
             "%s your PDA can be in %s, but no run can go on to read %s. Look at what is on top "
             "of the stack there.",
             read.count ? format(ctx, "After %s", word_text(ctx, read)) : "At the start",
             pda_states_text(ctx, pda, states), symbol_text(ctx, next)));
}

static Hint pda_falls_short(Context *ctx, const Pda *pda, Ints word) {
  int read = search_runs(ctx, pda, word, start_configuration(ctx, pda)).furthest;
  if (read < word.count)
    return stuck_hint(ctx, pda, word_part(word, 0, read), word.items[read]);
  Ints states = states_after(ctx, pda, word);
  Pda emptying = *pda;
  emptying.by_empty_stack = true;
  const char *rest = "but the stack is never empty then";
  if (!pda->by_empty_stack)
    rest = format(
        ctx, "%s%s", states.count > 1 ? "and none of them accepts" : "which does not accept",
        accepts(ctx, &emptying, word) ? ". It can empty its stack, but it accepts by final state"
                                      : "");
  return pointing_at(pda, states,
                     format(ctx, "%s your PDA can be in %s, %s.",
                            word.count ? format(ctx, "After all of %s", word_text(ctx, word))
                                       : "Without reading anything",
                            pda_states_text(ctx, pda, states), rest));
}

// A variable of the student's that derives no word; one without rules is the likelier cause.
static const char *barren_text(Context *ctx, const Grammar *grammar) {
  const bool *generating = grammar_generating(ctx, grammar);
  Ints listed = grammar_listed_variables(ctx, grammar);
  for (int i = listed.count - 1; i >= 0; i--) {
    const char *name = variable_text(ctx, grammar, listed.items[i]);
    if (!grammar_rules_of(grammar, listed.items[i]).count)
      return format(ctx, "%s has no rules, so no derivation that uses it can finish.", name);
    if (!generating[listed.items[i]])
      return format(ctx, "%s never turns into terminals alone. It needs a way to stop.", name);
  }
  return NULL;
}

Hint missing_word_hint(Context *ctx, Language answer, const char *noun, Ints word) {
  if (answer.given.kind == MODEL_PDA && pda_state_count(answer.given.pda) <= MOST_STATES_TRIED)
    return pda_falls_short(ctx, answer.given.pda, word);
  const char *barren = answer.given.kind == MODEL_GRAMMAR ? barren_text(ctx, answer.grammar) : NULL;
  if (barren)
    return (Hint){barren, NULL};
  return (Hint){too_few_text(ctx, noun, word, impossible_affix(ctx, answer.grammar, word)), NULL};
}

static Hint accepting_run_hint(Context *ctx, const Pda *pda, Ints word) {
  const char *reading =
      word.count ? format(ctx, "read all of %s", word_text(ctx, word)) : "read nothing";
  Ints states = pda->by_empty_stack ? (Ints){0} : states_after(ctx, pda, word);
  for (int i = 0; i < states.count; i++)
    if (pda_is_accepting(pda, states.items[i]))
      return pointing_at(pda, ints_of(ctx, states.items[i]),
                         format(ctx,
                                "Your PDA can %s and be in %s, which accepts whatever is left on "
                                "the stack.",
                                reading, pda_state_text(ctx, pda, states.items[i])));
  return (Hint){format(ctx, "One run is enough, and your PDA can %s and empty its stack.", reading),
                NULL};
}

Hint extra_word_hint(Context *ctx, Language answer, Language reference, Ints word) {
  const char *affix = impossible_affix(ctx, reference.grammar, word);
  Hint how = {0};
  if (answer.given.kind == MODEL_PDA)
    how = accepting_run_hint(ctx, answer.given.pda, word);
  if (answer.given.kind == MODEL_GRAMMAR)
    how.text = format(ctx, "Your grammar derives it like this: %s.",
                      derivation_text(ctx, answer.grammar, word));
  return (Hint){too_many_text(ctx, word, affix, how.text), how.state};
}
