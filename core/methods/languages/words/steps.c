// Retells a list of words length by length. The student picks the members out of a few words of
// each length: all of them while they are few, then some members and their near misses.
#include "methods/languages/words/steps.h"

#include "algorithms/grammars/words.h"

enum { MOST_OFFERED = 8, MOST_SHOWN = 16, MOST_SAID = 5 };

typedef struct {
  Context *ctx;
  Trace *trace;
  const WordTeller *teller;
  Panel lines;
  Ints symbols; // alphabetically
} Telling;

// Adds the word that is `number` written in the alphabet's digits. False if it does not fit.
static bool offer_numbered(const Telling *t, Interner *offered, int length, int number) {
  Ints word = ints_range(t->ctx, length);
  for (int i = length - 1; i >= 0; i--, number /= t->symbols.count)
    word.items[i] = t->symbols.items[number % t->symbols.count];
  if (!number)
    intern_ints(t->ctx, offered, word);
  return !number;
}

// In alphabetical order, so that a word's place does not give it away.
static Words words_to_offer(const Telling *t, Batch batch) {
  Context *ctx = t->ctx;
  Interner offered = {0};
  int members = batch.count < MOST_OFFERED / 2 ? batch.count : MOST_OFFERED / 2;
  for (int i = 0; i < members; i++) {
    Ints word = ints_copy(ctx, batch.words[i * batch.count / members]);
    intern_ints(ctx, &offered, word);
    int *changed = &word.items[(batch.length - 1) * (members - i) / members];
    *changed = (*changed + 1) % t->symbols.count;
    intern_ints(ctx, &offered, word);
  }
  for (int number = 0; offered.keys.count < MOST_OFFERED; number++)
    if (!offer_numbered(t, &offered, batch.length, number))
      break;
  Words words = {0};
  for (int i = 0; i < offered.keys.count; i++)
    PUSH(ctx, &words, interned_ints(&offered, i));
  words_sort(ctx, words);
  return words;
}

static const char *fate_text(const Telling *t, Ints word) {
  return t->teller->fate_text(t->teller, word);
}

static void ask_empty_word(const Telling *t, Batch batch) {
  Question question = {.prompt =
                           format(t->ctx, "Is %s in the language?", symbol_text(t->ctx, EPSILON)),
                       .hint = t->teller->empty_word_hint};
  if (ask_one(t->trace, question, choices_of(t->trace, "yes", "no"), !batch.count) >= 0)
    explain(t->trace, "%s", fate_text(t, (Ints){0}));
}

static void ask_members(const Telling *t, Batch batch) {
  Context *ctx = t->ctx;
  Words offered = words_to_offer(t, batch);
  Ints members = {0};
  Choices *choices = choices_new(t->trace);
  for (int i = 0; i < offered.count; i++) {
    if (t->teller->has(t->teller, offered.items[i]))
      PUSH(ctx, &members, i);
    choices_add(choices, word_text(ctx, offered.items[i]), NULL, 0);
  }
  Question question = {
      .prompt = format(ctx, "Which of these words of length %d, if any, are in the language?",
                       batch.length),
      .hint = t->teller->member_hint};
  int wrong = ask_set(t->trace, question, choices, members);
  if (wrong >= 0)
    explain(t->trace, "%s", fate_text(t, offered.items[wrong]));
}

static void tell_length(const Telling *t, Batch batch) {
  Context *ctx = t->ctx;
  if (!batch.length)
    ask_empty_word(t, batch);
  else if (t->symbols.count)
    ask_members(t, batch);
  Batch shown = {batch.words, batch.count < MOST_SHOWN ? batch.count : MOST_SHOWN, batch.length};
  if (t->teller->mark_used)
    t->teller->mark_used(t->teller, shown);
  mark(put_line(t->lines, 1 + batch.length, format(ctx, "length %d:", batch.length),
                batch.count ? words_text(ctx, batch.words, batch.count, MOST_SHOWN) : "none", ""),
       MARK_MADE);
  if (!batch.length)
    step(t->trace, "listing", "The only word of length 0 is the empty word. %s",
         fate_text(t, (Ints){0}));
  else if (!batch.count)
    step(t->trace, "listing", "The language has no word of length %d.", batch.length);
  else
    step(t->trace, "listing", "The language has %s of length %d: %s.",
         count_text(ctx, batch.count, "word"), batch.length,
         words_text(ctx, batch.words, batch.count, MOST_SAID));
}

void tell_words(const WordTeller *teller, WordList list, int max_length) {
  Trace *trace = teller->trace;
  Context *ctx = trace->ctx;
  Telling t = {ctx, trace, teller, lines_panel(trace, ROLE_WORK, "words", "Words"),
               names_in_order(ctx, ctx->alphabet)};
  if (teller->written)
    put_line(t.lines, 0, "language:", teller->written, "");
  step(trace, "the plan",
       "We list the words of the language up to length %d: shortest first, and alphabetically "
       "within each length.",
       max_length);
  int told = 0, total = list.words.count;
  for (int length = 0; length <= max_length && !failed(ctx); length++) {
    Batch batch = {told < total ? &list.words.items[told] : NULL, 0, length};
    for (; told < total && list.words.items[told].count == length; told++)
      batch.count++;
    tell_length(&t, batch);
    if (list.complete && told == total)
      break;
  }
  if (list.complete)
    step(trace, "the end", "Nothing longer belongs, so the whole language %s.",
         total ? format(ctx, "has %s", count_text(ctx, total, "word")) : "is empty");
  else
    step(trace, "the end", "That makes %s up to length %d. The language has longer words too.",
         count_text(ctx, total, "word"), max_length);
}
