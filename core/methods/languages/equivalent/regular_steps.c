// Tells the test of equivalence: pairs of states are explored until one disagrees or none is new.
#include "algorithms/automata/run.h"
#include "kinds/regex/notation.h"
#include "methods/languages/equivalent/steps.h"
#include "methods/languages/operands/pairs.h"
#include "trace/word_questions.h"

enum { YES, NO };

static bool disagrees(const PairTable *t, int number) {
  return t->product->dfa.accept.items[number];
}

static int verdict_column(const PairTable *t) {
  return t->product->symbols.count;
}

static void tell_verdict(PairTable *t, Choices *yes_no, int number) {
  Context *ctx = t->ctx;
  const char *verdicts = pair_verdicts_text(t, number);
  bool differ = disagrees(t, number);
  Question question = {
      .prompt = format(ctx, "Do the two states of %s agree?", pair_text(t, number)),
      .hint = "Look for double circles. Two states agree if both accept, or if neither does.",
      .target = cell(t->table, number, verdict_column(t)),
      .subject = row(t->table, number)};
  if (ask_one(t->trace, question, yes_no, differ ? NO : YES) >= 0)
    explain(t->trace, "Here %s, so a word that leads to this pair gets %s.", verdicts,
            differ ? "two different answers" : "the same answer from both machines");
  mark_pair(t, number);
  mark(row(t->table, number), MARK_READ);
  mark(put_cell(t->table, number, verdict_column(t), differ ? "no" : "yes"), MARK_MADE);
  step(t->trace, "exploring pairs", "In %s, %s. %s", pair_text(t, number), verdicts,
       differ ? "The machines disagree, so the search is over." : "So far the machines agree.");
}

// Any word that tells the machines apart is right, not only the shortest.
static void ask_witness(PairTable *t, int number, Ints witness) {
  Context *ctx = t->ctx;
  Question question = {.prompt = "Give a word that one machine accepts and the other rejects.",
                       .hint = format(ctx, "Which symbols, if any, lead from the first row to %s?",
                                      pair_text(t, number)),
                       .subject = row(t->table, number)};
  Ints word;
  if (!ask_word(t->trace, question, witness, &word))
    return;
  bool accepted = word_is_in(ctx, t->first, word);
  if (accepted == word_is_in(ctx, t->second, word))
    explain(t->trace, "Both machines %s %s, so it does not tell them apart.",
            accepted ? "accept" : "reject", word_text(ctx, word));
}

static void tell_witness(PairTable *t, int number, const Probe *others) {
  Context *ctx = t->ctx;
  const Pair *pairs = t->product->pairs.items;
  const Arrival *arrivals = t->product->arrivals.items;
  Ints witness = arrival_word(ctx, t->product->arrivals, number);
  ask_witness(t, number, witness);
  mark_pair(t, number);
  mark(row(t->table, number), MARK_MADE);
  for (int at = number; at > 0 && !failed(ctx); at = arrivals[at].from) {
    mark_pair_move(t, arrivals[at].from, arrivals[at].symbol);
    int column_number = ints_find(t->product->symbols, arrivals[at].symbol);
    mark(cell(t->table, arrivals[at].from, column_number), MARK_READ);
  }
  bool in_first = t->first->accept.items[pairs[number].first];
  step_in(
      t->trace, PHASE_ANSWER,
      "The languages differ. The %s %s leads to %s: it is in the %s language and not in the %s.%s",
      witness.count ? "word" : "empty word", word_text(ctx, witness), pair_text(t, number),
      in_first ? "first" : "second", in_first ? "second" : "first",
      witness.count ? " No shorter word tells them apart." : other_words_text(ctx, others));
}

static void tell_equal(PairTable *t, Choices *yes_no) {
  Question question = {.prompt = "The table is full. Could some longer word tell the two apart?",
                       .hint = "Where in the table can a word end, however long it is?"};
  if (ask_one(t->trace, question, yes_no, NO) >= 0)
    explain(t->trace, "Every cell names a pair that has a row, so even a long word ends in one of "
                      "these pairs, and they all agree.");
  for (int number = 0; number < t->rows_found && !failed(t->ctx); number++)
    mark(cell(t->table, number, verdict_column(t)), MARK_READ);
  step_in(t->trace, PHASE_ANSWER,
          "No pair is new. Every word, however long, ends in %s, where the machines agree. So the "
          "languages are equal.",
          t->rows_found == 1 ? "this one pair"
                             : format(t->ctx, "one of these %d pairs", t->rows_found));
}

// Gives the first pair that disagrees, or -1.
static int explore(PairTable *t, Choices *yes_no) {
  step(t->trace, "exploring pairs", "%s", pair_table_start(t));
  tell_verdict(t, yes_no, 0);
  if (disagrees(t, 0))
    return 0;
  for (int number = 0; number < t->rows_found; number++)
    for (int i = 0; i < t->product->symbols.count && !failed(t->ctx); i++) {
      int fresh = t->rows_found;
      step(t->trace, "exploring pairs", "%s", pair_table_cell(t, number, i));
      if (t->rows_found == fresh)
        continue;
      tell_verdict(t, yes_no, fresh);
      if (disagrees(t, fresh))
        return fresh;
    }
  return -1;
}

void narrate_equivalence(Trace *trace, const Product *product, const Operand *operands,
                         const Probe *others) {
  const char *left = expression_or(trace->ctx, operands[0].regex, NULL);
  const char *right = expression_or(trace->ctx, operands[1].regex, NULL);
  const char *title =
      left && right ? format(trace->ctx, "%s and %s", left, right) : "The two machines";
  Panel machines = diagram_panel(trace, ROLE_INPUT, "machines", title);
  Panel table = state_table_panel(trace, ROLE_WORK, "pairs", "Pairs of states");
  PairTable t = pair_table_begin(machines, table, product, operands);
  put_column(table, verdict_column(&t), "agree?");
  step(trace, "the plan",
       "Feed both machines the same word, and they end in a pair of states. We list every pair "
       "that can occur, looking for one where only one machine accepts.");
  Choices *yes_no = choices_of(trace, "yes", "no");
  int found = explore(&t, yes_no);
  if (found >= 0)
    tell_witness(&t, found, others);
  else
    tell_equal(&t, yes_no);
}
