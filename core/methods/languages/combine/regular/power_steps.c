// Tells the star on lists of words: the powers of the language, one by one, and then their union.
#include "algorithms/automata/combine.h"
#include "algorithms/automata/run.h"
#include "algorithms/automata/words.h"
#include "algorithms/expressions/as_fa.h"
#include "methods/languages/combine/regular/samples.h"
#include "trace/panels.h"

enum { LAST_POWER = 3, OFFERED_PER_POWER = 3, YES = 0, NO = 1 };

typedef struct {
  const WordTelling *t;
  Panel lines;
  const Fa *powers[LAST_POWER + 2];
} Powers;

static const char *power_label(const Powers *p, int exponent) {
  static const char *const raised[LAST_POWER + 1] = {"⁰", "¹", "²", "³"};
  return format(p->t->ctx, "%s%s", p->t->labels[0], raised[exponent]);
}

static void put_power(const Powers *p, int exponent) {
  mark(put_language(p->lines, exponent, power_label(p, exponent), p->powers[exponent], ""),
       MARK_MADE);
}

// "0 · 00": a word of the power, cut into that many words of the language.
static const char *pieces_text(const Powers *p, Ints word, int exponent) {
  Context *ctx = p->t->ctx;
  for (int cut = word.count; cut >= 0 && exponent > 1 && !failed(ctx); cut--) {
    Ints front = word_part(word, 0, cut), rest = word_part(word, cut, word.count);
    if (word_is_in(ctx, p->t->first, front) && word_is_in(ctx, p->powers[exponent - 1], rest))
      return format(ctx, "%s · %s", word_text(ctx, front), pieces_text(p, rest, exponent - 1));
  }
  return word_text(ctx, word);
}

static void tell_zeroth(const Powers *p) {
  const WordTelling *t = p->t;
  Question question = {.prompt = format(t->ctx, "Is there any word in %s?", power_label(p, 0)),
                       .hint = "Write no words at all, one after another. What is on the page?",
                       .target = line(p->lines, 0)};
  if (ask_one(t->trace, question, choices_of(t->trace, "yes", "no"), YES) >= 0)
    explain(t->trace, "Joining no words leaves the empty word, and that is a word, whatever %s is.",
            t->labels[0]);
  put_power(p, 0);
  step(t->trace, "powers",
       "Joining no words at all leaves the empty word. So %s = %s, whatever %s is.",
       power_label(p, 0), language_text(t->ctx, p->powers[0]), t->labels[0]);
}

// Offers the first words of this power among those of its neighbours.
static void ask_power(const Powers *p, int exponent) {
  const WordTelling *t = p->t;
  Context *ctx = t->ctx;
  Words offered = {0};
  Ints right = {0};
  Names labels = {0};
  Choices *choices = choices_new(t->trace);
  for (int near = exponent - 1; near <= exponent + 1; near++) {
    WordList list = fa_first_words(ctx, p->powers[near], OFFERED_PER_POWER, ANY_LENGTH);
    for (int i = 0; i < list.words.count && !failed(ctx); i++) {
      const char *label = word_text(ctx, list.words.items[i]);
      if (names_add(ctx, &labels, label) < offered.count)
        continue;
      if (word_is_in(ctx, p->powers[exponent], list.words.items[i]))
        PUSH(ctx, &right, offered.count);
      PUSH(ctx, &offered, list.words.items[i]);
      choices_add(choices, label, NULL, 0);
    }
  }
  if (!offered.count)
    return;
  Question question = {
      .prompt = format(ctx, "Which of these words are in %s?", power_label(p, exponent)),
      .hint = format(ctx, "Try to cut each into exactly %d words of %s. They need not differ.",
                     exponent, t->labels[0]),
      .target = line(p->lines, exponent)};
  int wrong = ask_set(t->trace, question, choices, right);
  if (wrong >= 0 && ints_has(right, wrong))
    explain(t->trace, "%s is %s, which is %d words of %s. You left it out.",
            word_text(ctx, offered.items[wrong]), pieces_text(p, offered.items[wrong], exponent),
            exponent, t->labels[0]);
  else if (wrong >= 0)
    explain(t->trace, "%s cannot be cut into exactly %d words of %s.",
            word_text(ctx, offered.items[wrong]), exponent, t->labels[0]);
}

static void tell_power(const Powers *p, int exponent) {
  const WordTelling *t = p->t;
  Context *ctx = t->ctx;
  ask_power(p, exponent);
  mark(line(t->samples, 0), MARK_READ);
  mark(line(p->lines, exponent - 1), MARK_READ);
  put_power(p, exponent);
  WordList list = fa_first_words(ctx, p->powers[exponent], 2, ANY_LENGTH);
  if (!list.words.count || failed(ctx)) {
    step(t->trace, "powers", "%s needs %d words of %s, and there are none to take. So it is empty.",
         power_label(p, exponent), exponent, t->labels[0]);
    return;
  }
  Ints example = list.words.items[list.words.count - 1];
  step(t->trace, "powers", "%s joins %d words of %s, the same or different: %s is %s.",
       power_label(p, exponent), exponent, t->labels[0], pieces_text(p, example, exponent),
       word_text(ctx, example));
}

static void tell_union(const Powers *p) {
  const WordTelling *t = p->t;
  Context *ctx = t->ctx;
  WordList list = fa_first_words(ctx, t->combination->result, 2, ANY_LENGTH);
  bool finite = list.words.count < 2;
  const char *reason =
      finite ? format(ctx, "%s has no word of length 1 or more to repeat", t->labels[0])
             : format(ctx, "%s can be repeated as often as we like",
                      word_text(ctx, list.words.items[1]));
  Question question = {.prompt = format(ctx, "Is %s finite?", t->result_label),
                       .hint = "Do the later powers keep bringing new words?"};
  if (ask_one(t->trace, question, choices_of(t->trace, "yes", "no"), finite ? YES : NO) >= 0)
    explain(t->trace, "%s, so %s.", reason,
            finite ? "no power brings anything new" : "the words never run out");
  for (int exponent = 0; exponent <= LAST_POWER; exponent++)
    mark(line(p->lines, exponent), MARK_READ);
  put_result_words(t);
  step(t->trace, "the result", "%s gathers all the powers. %s, so the star %s.", t->result_label,
       reason, finite ? "holds just the empty word" : "is infinite");
}

void tell_star_by_powers(const WordTelling *t) {
  Context *ctx = t->ctx;
  Powers p = {.t = t, .lines = lines_panel(t->trace, ROLE_WORK, "powers", "Powers")};
  p.powers[0] = regex_as_fa(ctx, regex_leaf(ctx, REGEX_EMPTY_WORD));
  for (int exponent = 1; exponent < COUNT_OF(p.powers) && !failed(ctx); exponent++)
    p.powers[exponent] = fa_concat(ctx, p.powers[exponent - 1], t->first);
  if (failed(ctx))
    return;
  tell_zeroth(&p);
  mark(line(t->samples, 0), MARK_READ);
  put_power(&p, 1);
  step(t->trace, "powers", "Taking one word at a time gives the language itself: %s = %s.",
       power_label(&p, 1), t->labels[0]);
  for (int exponent = 2; exponent <= LAST_POWER; exponent++)
    tell_power(&p, exponent);
  tell_union(&p);
}
