#include "methods/pumping/game/opponent.h"

#include "algorithms/grammars/words.h"

enum {
  FIRST_P = 4,
  LARGEST_CONTEXT_FREE_P = 12,
  LONGEST_SOUGHT = 400,
  WORK_FOR_A_SEARCH = 12 * 1000 * 1000,
  WORK_FOR_REPLAYS = 15 * 1000 * 1000,
  FEW_WORDS = 20,
};

typedef struct {
  Subject *subject;
  int p;
  uint32_t seed;
  Interner words;
  bool plain;      // for now, only the commonest sizes
  int plain_count; // the words found meanwhile
} Sampler;

static int roll(Sampler *sampler, int sides) {
  sampler->seed = sampler->seed * 1664525U + 1013904223U;
  return (int)((sampler->seed >> 8) % (uint32_t)sides);
}

// The sizes that proofs use. The largest is p and a multiple of every number up to p, as p + p! is.
static int any_size(Sampler *sampler) {
  int p = sampler->p;
  int sizes[] = {p, p, p, 1, p > 6 ? p : p + (p < 5 ? 12 : 60), 0, 1, p + 1, 2 * p};
  int choice = roll(sampler, sampler->plain ? 5 : COUNT_OF(sizes) + 4);
  return choice < COUNT_OF(sizes) ? sizes[choice] : roll(sampler, choice % 2 ? 8 : 8 * p + 30);
}

// Up to three runs, each of one symbol or now and then of a pair.
static Ints any_word(Sampler *sampler) {
  Context *ctx = sampler->subject->ctx;
  Ints word = {0};
  for (int runs = symbol_count(ctx) ? 1 + roll(sampler, 3) : 0; runs > 0; runs--) {
    int first = roll(sampler, symbol_count(ctx));
    int second = sampler->plain || roll(sampler, 6) ? first : roll(sampler, symbol_count(ctx));
    for (int i = any_size(sampler) * (first == second ? 1 : 2); i > 0; i--)
      PUSH(ctx, &word, i % 2 ? first : second);
  }
  spend(ctx, word.count + 10);
  return word;
}

static void sample(Sampler *sampler) {
  Subject *s = sampler->subject;
  Context *ctx = s->ctx;
  bool has_words = !s->set;
  for (int letter = 0; s->set && letter < LETTERS; letter++)
    has_words |= s->set->has[letter];
  int64_t stop = ctx->work_left - WORK_FOR_A_SEARCH / 3;
  int trials = !has_words ? 600 : sampler->p > 6 ? 800 : 3000;
  for (int trial = 0; trial < trials && ctx->work_left > stop && !failed(ctx); trial++) {
    sampler->plain = trial < trials / 3;
    if (trial <= trials / 3)
      sampler->plain_count = sampler->words.keys.count;
    Values values = {.ctx = ctx};
    Ints word = s->set ? (Ints){0} : any_word(sampler);
    // A lone variable can be given every value in turn.
    bool in_turn = !has_words && s->set->numbers.count == 1 && !sampler->plain;
    for (int i = 0; s->set && i < s->set->numbers.count; i++)
      values.numbers[s->set->numbers.items[i]] =
          (Range){in_turn ? trial - trials / 3 : any_size(sampler), INFINITY};
    for (int letter = 0; s->set && letter < LETTERS; letter++)
      if (s->set->has[letter])
        values.words[letter] = any_word(sampler);
    if ((s->set ? set_builder_member(s->set, &values, LONGEST_SOUGHT, &word)
                : subject_has(s, word)) &&
        word.count >= sampler->p)
      intern_ints(ctx, &sampler->words, word);
  }
  if (s->set)
    return;
  WordList list = grammar_first_words(ctx, s->language.grammar, 100, sampler->p + 20);
  for (int i = 0; i < list.words.count && !failed(ctx); i++)
    if (list.words.items[i].count >= sampler->p)
      intern_ints(ctx, &sampler->words, list.words.items[i]);
}

static Effort effort_for(int p) {
  return p > 6 ? JUDGE_QUICKLY : JUDGE_FIRST;
}

WordSearch search_word(Subject *s, int p) {
  Context *ctx = s->ctx;
  Sampler sampler = {.subject = s, .p = p, .seed = 1};
  sample(&sampler);
  Ints order = {0}; // the plain words first, and the short ones first among those
  int count = sampler.words.keys.count;
  for (int i = 0; i < count; i++)
    PUSH(ctx, &order,
         (interned_ints(&sampler.words, i).count + (i >= sampler.plain_count) * LONGEST_PLAYED) *
                 count +
             i);
  ints_sort(order);
  WordSearch search = {0};
  int64_t stop = ctx->work_left - WORK_FOR_A_SEARCH;
  // Large exponents are costly, so every word is tried without them first.
  int turns = effort_for(p) == JUDGE_QUICKLY ? count : 2 * count;
  for (int turn = 0, best = -1; turn < turns && !search.wins && !failed(ctx); turn++) {
    if (ctx->work_left < stop) {
      search.spent = turn < FEW_WORDS;
      break;
    }
    search.tried += turn < count;
    Ints word = interned_ints(&sampler.words, order.items[turn % count] % count);
    Verdict verdict = judge_word(s, word, p, turn < count ? JUDGE_QUICKLY : JUDGE_FIRST, 0);
    // The later the first surviving split, the more there are that do not survive.
    int trickiness = verdict.hardest.cuts[0] + verdict.hardest.cuts[3];
    search.wins = verdict.wins;
    if (verdict.wins || (trickiness > best && (best < 0 || word.count <= 2 * p + 4))) {
      best = trickiness;
      search.word = word;
    }
  }
  return search;
}

bool surely_pumpable(const Subject *s) {
  return s->dfa || (!s->set && s->context_free);
}

// 4, 5, 6, 8, 12, 16, 24...; 0 after the last.
static int next_p(const Subject *s, int p) {
  int next = p < 6 ? p + 1 : p % 3 ? p / 2 * 3 : p / 3 * 4;
  int last = s->context_free ? LARGEST_CONTEXT_FREE_P : LARGEST_P;
  return p >= last ? 0 : next < last ? next : last;
}

Opening name_p(Subject *s) {
  if (s->dfa) {
    // An accepting run never enters the trap, so the other states are enough.
    int live = dfa_state_count(s->dfa) - (dfa_trap(s->dfa) >= 0);
    if (live > LARGEST_P)
      fail_limit(s->ctx, "DFA states in a pumping game", LARGEST_P);
    return (Opening){.p = live ? live : 1, .pumpable = true};
  }
  Opening opening = {.p = FIRST_P};
  Ints winner = {0};
  for (int p = FIRST_P; p && !failed(s->ctx); opening.none_up_to = p, p = next_p(s, p)) {
    if (winner.count >= p && judge_word(s, winner, p, effort_for(p), 0).wins)
      continue;
    // Where winners grow as p! does, not finding the next says nothing about the language.
    if (winner.count > 10 * opening.none_up_to && !surely_pumpable(s))
      break;
    WordSearch search = search_word(s, p);
    if (search.spent && p > FIRST_P)
      break;
    if (!search.wins)
      return (Opening){p, .pumpable = true, .tried = search.tried};
    winner = search.word;
    if (p == FIRST_P)
      opening.winner = winner;
  }
  if (surely_pumpable(s))
    fail(s->ctx, ERROR_LIMIT,
         "This language is context-free, so it has a pumping length, but that is more than %d: "
         "too large to play with.",
         opening.none_up_to);
  return opening;
}

static void fail_replay(Replay *replay, const char *id, const char *how) {
  replay->how_id = id;
  replay->how = how;
}

Replay replay_word(Subject *s, const SetBuilder *powers, int p) {
  Replay replay = {.holds_up_to = p};
  int64_t stop = s->ctx->work_left - WORK_FOR_REPLAYS;
  Ints word;
  while ((p = next_p(s, p)) && s->ctx->work_left > stop &&
         powers_spell(s->ctx, powers, p, LONGEST_SOUGHT, &word)) {
    if (word.count < p)
      fail_replay(&replay, "short", "is too short");
    else if (!subject_has(s, word))
      fail_replay(&replay, "outside", "is not in the language");
    else if (!judge_word(s, word, p, JUDGE_FIRST, 0).wins)
      fail_replay(&replay, "unbeaten", "has a split that no exponent tried will beat");
    if (replay.how) {
      replay.fails_at = p;
      break;
    }
    replay.holds_up_to = p;
  }
  return replay;
}
