// Tells an operation on the first few words of its languages, with no machine in sight.
#include "methods/languages/combine/regular/samples.h"

#include "algorithms/automata/combine.h"
#include "algorithms/automata/run.h"
#include "algorithms/automata/words.h"
#include "kinds/regex/notation.h"
#include "trace/panels.h"
#include "trace/word_questions.h"

enum { GRID_SIDE = 4, LISTED_WORDS = 8 };

void put_result_words(const WordTelling *t) {
  mark(put_language(t->samples, operand_count(t->combination), t->result_label,
                    t->combination->result, ""),
       MARK_MADE);
}

static void tell_language(const WordTelling *t, int number) {
  Context *ctx = t->ctx;
  const Operand *operand = &t->combination->operands[number];
  const char *written = expression_or(ctx, operand->regex, NULL);
  WordList list = fa_first_words(ctx, operand->fa, LISTED_WORDS, ANY_LENGTH);
  const char *size = "Its words are listed shortest first";
  if (list.complete)
    size = list.words.count ? format(ctx, "It has %s", count_text(ctx, list.words.count, "word"))
                            : "It has no words at all";
  mark(line(t->samples, number), MARK_READ);
  step(t->trace, "the languages", "%s is the %slanguage%s. %s.", t->labels[number],
       !t->second ? "given "
       : number   ? "second "
                  : "first ",
       written ? format(ctx, ", written %s", written) : "", size);
}

static void tell_result(const WordTelling *t, bool all_shown) {
  put_result_words(t);
  step(t->trace, "the result", "%s %s = %s.",
       all_shown ? "That was the last word, so" : "Going on in the same way gives", t->result_label,
       language_text(t->ctx, t->combination->result));
}

// `seen` holds the words made so far.
static void tell_joining(const WordTelling *t, Panel grid, int down, int across, Ints front,
                         Ints back, Interner *seen) {
  Context *ctx = t->ctx;
  const char *u = word_text(ctx, front), *v = word_text(ctx, back);
  Ints word = ints_joined(ctx, front, back), typed;
  Question question = {.prompt = format(ctx, "What is %s followed by %s?", u, v),
                       .hint = "Write the row's word and then the column's, with nothing between.",
                       .target = cell(grid, down, across),
                       .subject = row(grid, down)};
  if (ask_word(t->trace, question, word, &typed) && !ints_equal(typed, word)) {
    if (ints_equal(typed, ints_joined(ctx, back, front)))
      explain(t->trace, "That is %s followed by %s. The word from %s comes first.", v, u,
              t->labels[0]);
    else
      explain(t->trace, "%s is not all of %s, then all of %s, and nothing else.",
              word_text(ctx, typed), u, v);
  }
  int count = seen->keys.count;
  bool is_new = intern_ints(ctx, seen, word) == count;
  mark(row(grid, down), MARK_READ);
  mark(column(grid, across), MARK_READ);
  mark(put_cell(grid, down, across, word_text(ctx, word)), MARK_MADE);
  step(t->trace, "joining words", "%s followed by %s is %s.%s", u, v, word_text(ctx, word),
       !is_new                     ? " We have that word already, and a set holds it only once."
       : front.count && back.count ? ""
                                   : " The empty word adds nothing.");
}

static void tell_concat(const WordTelling *t) {
  Context *ctx = t->ctx;
  WordList fronts = fa_first_words(ctx, t->first, GRID_SIDE, ANY_LENGTH);
  WordList backs = fa_first_words(ctx, t->second, GRID_SIDE, ANY_LENGTH);
  Panel grid = table_panel(t->trace, ROLE_WORK, "grid", "Row, then column", "");
  for (int down = 0; down < fronts.words.count; down++)
    put_row(grid, down, word_text(ctx, fronts.words.items[down]), 0);
  for (int across = 0; across < backs.words.count; across++)
    put_column(grid, across, word_text(ctx, backs.words.items[across]));
  step(t->trace, "the plan",
       "A word of %s is a word of %s followed by a word of %s. The grid has a cell for each way to "
       "choose the two.",
       t->result_label, t->labels[0], t->labels[1]);
  Interner seen = {0};
  for (int down = 0; down < fronts.words.count; down++)
    for (int across = 0; across < backs.words.count && !failed(ctx); across++)
      tell_joining(t, grid, down, across, fronts.words.items[down], backs.words.items[across],
                   &seen);
  int pairs = fronts.words.count * backs.words.count;
  if (pairs && !(fronts.complete && backs.complete)) {
    tell_result(t, false);
    return;
  }
  put_result_words(t);
  if (pairs)
    step(t->trace, "the result", "From %s we get %s: %s = %s.", count_text(ctx, pairs, "pair"),
         count_text(ctx, seen.keys.count, pairs > 1 ? "different word" : "word"), t->result_label,
         language_text(ctx, t->combination->result));
  else
    step(t->trace, "the result", "%s has no word to choose, so there are no cells and %s is empty.",
         t->labels[fronts.words.count > 0], t->result_label);
}

static void tell_reversing(const WordTelling *t, Panel table, int number, Ints word) {
  Context *ctx = t->ctx;
  const char *text = word_text(ctx, word);
  Ints reversed = ints_reversed(ctx, word), typed;
  Question question = {.prompt = format(ctx, "What is %s backwards?", text),
                       .hint = "Start from the last symbol. The symbols themselves do not change.",
                       .target = cell(table, number, 0),
                       .subject = row(table, number)};
  if (ask_word(t->trace, question, reversed, &typed) && !ints_equal(typed, reversed))
    explain(t->trace, "Read from right to left, %s does not spell %s.", word_text(ctx, typed),
            text);
  mark(row(table, number), MARK_READ);
  mark(put_cell(table, number, 0, word_text(ctx, reversed)), MARK_MADE);
  step(t->trace, "reversing words", "Read from right to left, %s is %s.", text,
       ints_equal(word, reversed) ? "the same word" : word_text(ctx, reversed));
}

static void tell_reverse(const WordTelling *t) {
  WordList list = fa_first_words(t->ctx, t->first, LISTED_WORDS, ANY_LENGTH);
  Panel table = table_panel(t->trace, ROLE_WORK, "table", "Word by word", "word");
  put_column(table, 0, "backwards");
  for (int i = 0; i < list.words.count; i++)
    put_row(table, i, word_text(t->ctx, list.words.items[i]), 0);
  step(t->trace, "the plan", "The reversal %s holds each word of %s, written backwards.",
       t->result_label, t->labels[0]);
  for (int i = 0; i < list.words.count && !failed(t->ctx); i++)
    tell_reversing(t, table, i, list.words.items[i]);
  tell_result(t, list.complete);
}

static const char *whereabouts(const WordTelling *t, Ints word) {
  bool in_first = word_is_in(t->ctx, t->first, word);
  if (!t->second)
    return format(t->ctx, "%s %s", in_first ? "in" : "not in", t->labels[0]);
  if (in_first == word_is_in(t->ctx, t->second, word))
    return "in both languages";
  return format(t->ctx, "in %s but not in %s", t->labels[!in_first], t->labels[in_first]);
}

static const char *wanted_words(const WordTelling *t) {
  switch (t->combination->kind) {
  case LANGUAGE_UNION:
    return "that are in at least one of the two languages";
  case LANGUAGE_INTERSECTION:
    return "that are in both languages";
  case LANGUAGE_DIFFERENCE:
    return format(t->ctx, "of %s that are not in %s", t->labels[0], t->labels[1]);
  default:
    return format(t->ctx, "over %s that are not in %s", alphabet_text(t->ctx), t->labels[0]);
  }
}

static void tell_sorting(const WordTelling *t, Panel table, Choices *yes_no, int number,
                         Ints word) {
  Context *ctx = t->ctx;
  int last = operand_count(t->combination);
  const char *text = word_text(ctx, word);
  bool is_in = word_is_in(ctx, t->combination->result, word);
  Question question = {.prompt = format(ctx, "Is %s in %s?", text, t->result_label),
                       .hint = format(ctx, "We want the words %s.", wanted_words(t)),
                       .target = cell(table, number, last),
                       .subject = row(table, number)};
  if (ask_one(t->trace, question, yes_no, !is_in) >= 0)
    explain(t->trace, "%s is %s, and we want the words %s.", text, whereabouts(t, word),
            wanted_words(t));
  for (int i = 0; i < last; i++)
    mark(cell(table, number, i), MARK_READ);
  mark(put_cell(table, number, last, is_in ? "yes" : "no"), MARK_MADE);
  step(t->trace, "word by word", "%s is %s, so it %s.", text, whereabouts(t, word),
       is_in ? "goes in" : "stays out");
}

// Union, intersection, difference and complement only choose among words that are already there.
static void tell_choosing(const WordTelling *t) {
  Context *ctx = t->ctx;
  const Fa *candidates = fa_union(ctx, t->first, t->second ? t->second : t->combination->result);
  if (!candidates)
    return;
  WordList list = fa_first_words(ctx, candidates, LISTED_WORDS, ANY_LENGTH);
  Panel table = table_panel(t->trace, ROLE_WORK, "table", "Word by word", "word");
  int count = operand_count(t->combination);
  for (int i = 0; i <= count; i++)
    put_column(table, i, format(ctx, "in %s?", i < count ? t->labels[i] : t->result_label));
  for (int number = 0; number < list.words.count && !failed(ctx); number++) {
    Ints word = list.words.items[number];
    put_row(table, number, word_text(ctx, word), 0);
    for (int i = 0; i < count; i++)
      put_cell(table, number, i, word_is_in(ctx, i ? t->second : t->first, word) ? "yes" : "no");
  }
  step(t->trace, "the plan", "%s holds the words %s. We try the candidates, shortest first.",
       t->result_label, wanted_words(t));
  Choices *yes_no = choices_of(t->trace, "yes", "no");
  for (int number = 0; number < list.words.count && !failed(ctx); number++)
    tell_sorting(t, table, yes_no, number, list.words.items[number]);
  tell_result(t, list.complete);
}

void narrate_on_words(Trace *trace, const Combination *combination) {
  Context *ctx = trace->ctx;
  WordTelling t = {
      .ctx = ctx,
      .trace = trace,
      .combination = combination,
      .first = combination->operands[0].fa,
      .second = combination->operands[1].fa,
      .labels = {operand_label(ctx, combination, 0), operand_label(ctx, combination, 1)},
      .result_label = result_label(ctx, combination),
      .samples = samples_panel(trace, ROLE_INPUT, combination)};
  for (int i = 0; i < operand_count(combination); i++)
    tell_language(&t, i);
  if (combination->kind == LANGUAGE_CONCAT)
    tell_concat(&t);
  else if (combination->kind == LANGUAGE_STAR)
    tell_star_by_powers(&t);
  else if (combination->kind == LANGUAGE_REVERSE)
    tell_reverse(&t);
  else
    tell_choosing(&t);
}
