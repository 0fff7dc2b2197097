#include "languages/probe.h"

#include "algorithms/grammars/random_words.h"
#include "algorithms/grammars/words.h"
#include "base/trial.h"

enum {
  // Lengths up to the first are worth real effort; the others are listed only while that is cheap.
  WANTED_LENGTH = 8,
  LONGEST_LISTED = 20,
  WANTED_WORK = LIMIT_WORK / 10,
  CHEAP_WORK = 400 * 1000,

  LENGTHS_SAMPLED = 16,
  DRAWS_PER_LENGTH = 4,
  WORDS_RUN = 255,
  SAMPLING_WORK = 2 * 1000 * 1000,
};

typedef struct {
  Language languages[2];
  const BinaryForm *forms[2];
  Probe probe;
} Probing;

static void record_witness(Probing *p, Ints word, bool in_first) {
  p->probe.differ = true;
  p->probe.witness = word;
  p->probe.in_first = in_first;
}

static void compare_lists(Context *ctx, Probing *p, const Words *lists) {
  Interner seen = {0};
  Words lone = {0};
  bool *shared = NEW_ARRAY(ctx, bool, lists[0].count);
  for (int side = 0; side < 2; side++)
    for (int i = 0; i < lists[side].count && spend(ctx, 8); i++) {
      int number = intern_ints(ctx, &seen, lists[side].items[i]);
      if (number >= lists[0].count)
        PUSH(ctx, &lone, lists[side].items[i]);
      else
        shared[number] = side == 1;
    }
  for (int i = 0; i < lists[0].count; i++)
    if (!shared[i])
      PUSH(ctx, &lone, lists[0].items[i]);
  words_sort(ctx, lone);
  if (lone.count && !failed(ctx))
    record_witness(p, lone.items[0], intern_ints(ctx, &seen, lone.items[0]) < lists[0].count);
}

// Whether the next length is likely to pass the budget. `spent` is the work up to each length so
// far; the growth is taken from two lengths back, as many languages have only every other length.
static bool looks_too_costly(const int64_t *spent, int length) {
  int64_t budget = length > WANTED_LENGTH ? CHEAP_WORK : WANTED_WORK;
  return length >= 3 && spent[length - 1] > CHEAP_WORK / 10 &&
         spent[length - 1] * spent[length - 2] > budget * spent[length - 3];
}

// Running out of work here only ends the listing, at the last length that was finished.
static void compare_short_words(Context *ctx, Probing *p) {
  Context *trial = TRIAL(ctx, .budget = WANTED_WORK);
  Lister *listers[] = {lister_new(trial, p->forms[0]), lister_new(trial, p->forms[1])};
  int64_t spent[LONGEST_LISTED + 1];
  for (int length = 0; length <= LONGEST_LISTED && !looks_too_costly(spent, length); length++) {
    if (length == WANTED_LENGTH + 1)
      trial->work_left -= WANTED_WORK - CHEAP_WORK;
    Words lists[2];
    for (int side = 0; side < 2; side++) {
      lists[side] = lister_next(listers[side]);
      if (!length && p->languages[side].without_empty_word)
        lists[side].count = 0;
    }
    compare_lists(trial, p, lists);
    if (!spend(trial, 0) || p->probe.differ)
      break;
    p->probe.checked_up_to = length;
    spent[length] = (length > WANTED_LENGTH ? CHEAP_WORK : WANTED_WORK) - trial->work_left;
  }
  if (p->probe.checked_up_to < 0 && !p->probe.differ)
    fail_limit(ctx, "units of work for a comparison", WANTED_WORK);
}

static void try_length(Context *ctx, Probing *p, WordSource *source, int side, int length,
                       Interner *tried) {
  for (int draw = 0; draw < DRAWS_PER_LENGTH && !p->probe.differ; draw++) {
    Ints word;
    int count = tried->keys.count;
    if (!draw_word(source, length, &word) || intern_ints(ctx, tried, word) < count)
      continue;
    bool shared = language_has(ctx, p->languages[1 - side], word);
    if (failed(ctx))
      return;
    if (shared) {
      p->probe.sampled++;
      p->probe.longest_sampled = length;
    } else {
      record_witness(p, word, side == 0);
    }
  }
}

// Shorter lengths first, so that a witness is nearly as short as can be.
static void compare_samples(Context *ctx, Probing *p) {
  Context *trial = TRIAL(ctx, .budget = SAMPLING_WORK);
  WordSource sources[] = {word_source(trial, p->forms[0]), word_source(trial, p->forms[1])};
  Interner tried = {0};
  int lengths_left = LENGTHS_SAMPLED;
  for (int length = p->probe.checked_up_to + 1; length <= LONGEST_DRAWN; length++) {
    bool has[] = {source_has_length(&sources[0], length), source_has_length(&sources[1], length)};
    // A length that only one language has is sure to give a witness.
    if (has[0] == has[1] && (!has[0] || lengths_left-- <= 0))
      continue;
    for (int side = 0; side < 2 && !failed(trial); side++)
      if (has[side])
        try_length(trial, p, &sources[side], side, length, &tried);
  }
}

Probe probe_languages(Context *ctx, Language first, Language second) {
  Probing p = {{first, second},
               {binary_form(ctx, first.grammar), binary_form(ctx, second.grammar)},
               {.checked_up_to = -1}};
  if (!failed(ctx))
    compare_short_words(ctx, &p);
  if (!failed(ctx) && !p.probe.differ)
    compare_samples(ctx, &p);
  return p.probe;
}

void probe_by_running(Context *ctx, Language first, Language second, Probe *probe) {
  Context *trial = TRIAL(ctx, .budget = SAMPLING_WORK);
  Words words = {0};
  PUSH(ctx, &words, (Ints){0});
  for (int i = 0; i < words.count && !probe->differ; i++) {
    Ints word = words.items[i];
    bool in_first = language_has(trial, first, word);
    bool in_second = language_has(trial, second, word);
    if (failed(trial))
      return;
    if (in_first != in_second)
      *probe = (Probe){true, word, in_first, .checked_up_to = word.count - 1};
    for (int symbol = 0; symbol < symbol_count(ctx) && words.count < WORDS_RUN; symbol++) {
      Ints longer = ints_copy(ctx, word);
      PUSH(ctx, &longer, symbol);
      PUSH(ctx, &words, longer);
    }
  }
}

const char *probe_extent_text(Context *ctx, const Probe *probe) {
  const char *listed = format(ctx, "every word up to length %d", probe->checked_up_to);
  if (!probe->sampled)
    return listed;
  return format(ctx, "%s, and %s up to length %d", listed,
                count_text(ctx, probe->sampled, "longer one"), probe->longest_sampled);
}
