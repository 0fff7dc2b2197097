// Grades anything regular exactly, by comparing its language with the reference's.
#include "algorithms/automata/combine.h"
#include "algorithms/automata/hopcroft.h"
#include "algorithms/automata/useful.h"
#include "base/trial.h"
#include "kinds/fa/text.h"
#include "languages/grading/hints.h"
#include "languages/judge.h"

// A symbol of the witness that neither the stated alphabet nor the reference knows, or -1.
static int stray_symbol(Context *ctx, const Mistake *mistake) {
  bool *known = NEW_ARRAY(ctx, bool, symbol_count(ctx));
  for (int i = 0; i < mistake->reference->moves.count; i++)
    if (mistake->reference->moves.items[i].symbol != EPSILON)
      known[mistake->reference->moves.items[i].symbol] = true;
  for (int i = 0; i < mistake->witness.count; i++) {
    int symbol = mistake->witness.items[i];
    if (symbol >= ctx->stated_symbols && !known[symbol])
      return symbol;
  }
  return -1;
}

Hint stray_hint(Context *ctx, Model answer, int symbol) {
  Hint hint = {format(ctx, "No word of the language has the symbol %s in it. Check the alphabet.",
                      symbol_text(ctx, symbol)),
               NULL};
  for (int i = 0; answer.kind == MODEL_FA && i < answer.fa->moves.count && !hint.state; i++)
    if (answer.fa->moves.items[i].symbol == symbol)
      hint.state = fa_name(ctx, answer.fa, answer.fa->moves.items[i].from);
  return hint;
}

static Hint hint_for(Context *ctx, Model answer, Wording wording, const Mistake *mistake) {
  int stray = stray_symbol(ctx, mistake);
  if (stray >= 0)
    return stray_hint(ctx, answer, stray);
  Context *trial = TRIAL(ctx, .budget = HINT_WORK);
  Hint hint = answer.kind == MODEL_FA
                  ? automaton_hint(trial, mistake)
                  : description_hint(trial, mistake, wording.noun,
                                     answer.kind == MODEL_REGEX ? answer.regex : NULL);
  if (!failed(trial))
    return hint;
  return (Hint){format(ctx, "Every shorter word is handled rightly, so follow %s symbol by symbol.",
                       word_text(ctx, mistake->witness)),
                answer.kind == MODEL_FA ? fa_name(ctx, answer.fa, answer.fa->start) : NULL};
}

// Names a state that could go, or gives NULL.
static const char *saving_text(Context *ctx, const Fa *fa, const bool *reached, Ints classes) {
  for (int state = 0; state < fa_state_count(fa); state++)
    if (!reached[state])
      return format(ctx, "no word reaches %s", state_text(ctx, fa, state));
  Ints first_members = {0};
  for (int state = 0; state < fa_state_count(fa); state++) {
    int class = classes.items[state];
    if (class < first_members.count)
      return format(ctx, "no ending tells %s and %s apart, so they could merge",
                    state_text(ctx, fa, first_members.items[class]), state_text(ctx, fa, state));
    PUSH(ctx, &first_members, state);
  }
  return NULL;
}

// Whether missing moves cost a state. They do not if the student drew a trap they could go to.
static bool needs_unseen_trap(Context *ctx, const Fa *fa, const bool *reached) {
  const bool *can_accept = fa_can_accept(ctx, fa);
  bool misses_moves = false;
  for (int state = 0; state < fa_state_count(fa); state++) {
    if (reached[state] && !can_accept[state])
      return false;
    misses_moves |= reached[state] && fa_moves(fa, state).count < symbol_count(ctx);
  }
  return misses_moves;
}

static void refuse_size(Context *ctx, Grade *grade, const char *fault, const char *hint) {
  grade->wrong_kind = true;
  grade->say = format(ctx, "Its language is right, but %s.", fault);
  grade->hint = (Hint){hint, NULL};
}

int written_size(const Regex *regex) {
  int size = regex->parts.count < 2;
  for (int i = 0; i < regex->parts.count; i++)
    size += written_size(regex->parts.items[i]);
  return size;
}

static void judge_length(Context *ctx, const Regex *regex, int room, Grade *grade) {
  int size = written_size(regex);
  if (size > room)
    refuse_size(
        ctx, grade,
        format(ctx, "it can be shorter: it has %d symbols and stars, and %d would do", size, room),
        "Take out a factor that two terms share, or drop a term whose words another has already. "
        "Then look for an identity about stars.");
}

static void judge_size(Context *ctx, const Fa *fa, bool must_be_least, Grade *grade) {
  const Dfa *dfa = dfa_with_trap(ctx, fa);
  const Dfa *minimal = dfa ? dfa_minimal(ctx, dfa) : NULL;
  if (!minimal)
    return;
  Ints classes = dfa_classes(ctx, dfa);
  const bool *reached = fa_reached_from(ctx, fa, ints_of(ctx, fa->start));
  bool unseen_trap = needs_unseen_trap(ctx, fa, reached);
  if (failed(ctx))
    return;
  grade->states = fa_state_count(fa) + unseen_trap;
  grade->minimal_states = dfa_state_count(minimal);
  const char *saving = saving_text(ctx, fa, reached, classes);
  const char *size =
      format(ctx, "%s%s", count_text(ctx, grade->states, "state"),
             unseen_trap ? ", counting the trap that its missing moves lead to" : "");
  if (saving && must_be_least)
    refuse_size(
        ctx, grade,
        format(ctx, "it is not minimal: it has %s, and %d would do", size, grade->minimal_states),
        format(ctx, "In your DFA, %s.", saving));
  else if (saving)
    grade->say = format(ctx, "%s It could be smaller: %s. It has %s, and %d would do.", grade->say,
                        saving, size, grade->minimal_states);
  else
    grade->say = format(ctx, "%s It has %s, and no DFA can do with fewer.", grade->say, size);
}

Grade grade_regular(Context *ctx, Task task, Model answer, const Fa *fa, const Fa *reference) {
  if (task.without_empty_word)
    reference = fa_without_empty_word(ctx, reference);
  Probe found = reference ? judge_automata(ctx, reference, fa) : (Probe){0};
  if (failed(ctx))
    return (Grade){0};
  Wording wording = wording_of(task.build, answer);
  Grade grade = {.exact = true,
                 .wrong_language = found.differ,
                 .witness = found.witness,
                 .should_accept = found.in_first};
  if (!tell_faults(ctx, task, answer, "Its language is right, though.", &grade)) {
    grade.say = proof_text(ctx, task, wording);
    if (counts_as_dfa(task.build, answer))
      judge_size(ctx, fa, task.least, &grade);
    if (task.room && answer.kind == MODEL_REGEX)
      judge_length(ctx, answer.regex, task.room, &grade);
  } else if (!grade.wrong_kind) {
    Mistake mistake = {fa, reference, grade.witness, grade.should_accept};
    grade.hint = hint_for(ctx, answer, wording, &mistake);
  }
  return grade;
}
