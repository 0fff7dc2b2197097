// Retells a comparison: the two lists of words side by side, and then the verdict.
#include "algorithms/grammars/words.h"
#include "methods/languages/equivalent/steps.h"
#include "trace/word_questions.h"

enum { LONGEST_TOLD = 6, MOST_SHOWN = 4, MOST_TOLD = 2000 };

static const char *const side_names[] = {"first", "second"};

typedef struct {
  Context *ctx;
  Trace *trace;
  const Language *languages;
  const Probe *probe;
  Panel table;
} Telling;

static const char *list_text(Context *ctx, Words words) {
  words_sort(ctx, words);
  return words.count ? words_text(ctx, words.items, words.count, MOST_SHOWN) : "none";
}

static void put_pair(const Telling *t, int number, const char *label, const char *first,
                     const char *second) {
  put_row(t->table, number, label, 0);
  mark(put_cell(t->table, number, 0, first), MARK_MADE);
  mark(put_cell(t->table, number, 1, second), MARK_MADE);
}

// Returns the first length that was not told.
static int tell_short_words(const Telling *t) {
  Context *ctx = t->ctx;
  const BinaryForm *form = binary_form(ctx, t->languages[0].grammar);
  Lister *lister = form ? lister_new(ctx, form) : NULL;
  int length = 0;
  for (int told = 0; lister && length <= LONGEST_TOLD && length <= t->probe->checked_up_to &&
                     told < MOST_TOLD && !failed(ctx);
       length++) {
    Words words = lister_next(lister);
    told += words.count;
    const char *list = list_text(ctx, words);
    put_pair(t, length, format(ctx, "%d", length), list, list);
    if (words.count)
      step(t->trace, "short words", "Both have the same %s of length %d: %s.",
           words.count == 1 ? "word" : count_text(ctx, words.count, "word"), length, list);
    else
      step(t->trace, "short words", "Neither has a word of length %d.", length);
  }
  return length;
}

static void ask_witness(const Telling *t) {
  Context *ctx = t->ctx;
  Question question = {.prompt = "Give a word that is in one language but not in the other.",
                       .hint = format(ctx, "There is one of length %d.", t->probe->witness.count)};
  Ints word;
  if (!ask_word(t->trace, question, t->probe->witness, &word))
    return;
  bool in_first = language_has(ctx, t->languages[0], word);
  if (in_first == language_has(ctx, t->languages[1], word))
    explain(t->trace, "%s is in %s, so it does not tell them apart.", word_text(ctx, word),
            in_first ? "both languages" : "neither language");
}

static void tell_witness(const Telling *t, int number, const Probe *others) {
  Context *ctx = t->ctx;
  const Probe *probe = t->probe;
  const char *word = word_text(ctx, probe->witness);
  const char *has = format(ctx, "has %s", word), *lacks = format(ctx, "lacks %s", word);
  ask_witness(t);
  put_pair(t, number, format(ctx, "%d", probe->witness.count), probe->in_first ? has : lacks,
           probe->in_first ? lacks : has);
  step_in(
      t->trace, PHASE_VERDICT,
      "%s is in the %s language but not in the %s. One such word is proof: the languages differ.%s",
      word, side_names[!probe->in_first], side_names[probe->in_first],
      other_words_text(ctx, others));
}

static void tell_agreement(const Telling *t) {
  Question question = {.prompt = "Does that prove that the languages are the same?",
                       .hint = "Which words have not been tried?"};
  if (ask_one(t->trace, question, choices_of(t->trace, "yes", "no"), 1) >= 0)
    explain(t->trace, "The lists stop at length %d. They say nothing about a longer word.",
            t->probe->checked_up_to);
  step_in(t->trace, PHASE_VERDICT,
          "They agree on %s. That is evidence, not proof: no algorithm can decide this for all "
          "context-free languages.",
          probe_extent_text(t->ctx, t->probe));
}

void narrate_probe(Trace *trace, const Language *languages, const Probe *probe,
                   const Probe *others) {
  Context *ctx = trace->ctx;
  kind_of(languages[0].given.kind)->draw(trace, ROLE_INPUT, "first", "First", languages[0].given);
  kind_of(languages[1].given.kind)->draw(trace, ROLE_INPUT, "second", "Second", languages[1].given);
  Telling t = {ctx, trace, languages, probe,
               table_panel(trace, ROLE_WORK, "words", "Words", "length")};
  for (int side = 0; side < 2; side++)
    put_column(t.table, side, side_names[side]);
  step(trace, "the plan",
       "These are not both given as regular, so we cannot compare their DFAs. We list their words "
       "by length instead, and look for one that only one of them has.");
  int length = tell_short_words(&t), last = probe->checked_up_to;
  if (length <= last) {
    const char *range =
        length < last ? format(ctx, "%d to %d", length, last) : format(ctx, "%d", last);
    put_pair(&t, length, range, "the same", "the same");
    step(trace, "longer words", "The two lists also match for length%s %s.",
         length < last ? "s" : "", range);
  }
  if (probe->differ)
    tell_witness(&t, length + 1, others);
  else if (probe->differ_far_out)
    step_in(
        trace, PHASE_VERDICT,
        "The languages differ, but the word that was found to show it is too long to write out.");
  else if (probe->proved)
    step_in(trace, PHASE_VERDICT,
            "Both languages are finite, so each has a DFA after all. Comparing those proves that "
            "they are the same.");
  else
    tell_agreement(&t);
}
