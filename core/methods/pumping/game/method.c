// One position of the pumping game. The moves so far are the options, and the reply says what
// follows from them; docs/pumping.md lists its fields.
#include "methods/call.h"
#include "methods/pumping/game/opponent.h"

#include <stdlib.h>

static bool is_given(const Call *call, const char *option) {
  return *call_option(call, option);
}

static double largest_number(const MathTerm *term) {
  if (!term)
    return 0;
  if (term->kind == MATH_NUMBER)
    return term->number;
  return fmax(largest_number(term->left), largest_number(term->right));
}

// A large bound or modulus, as in `a^n b^n : n <= 100`, can put a pumping length past every game.
static bool may_outgrow_games(const SetBuilder *set) {
  double largest = 0;
  for (int i = 0; i < set->conditions.count; i++)
    largest = fmax(largest, largest_number(set->conditions.items[i]));
  for (int i = 0; i < set->parts.count; i++)
    largest = fmax(largest, largest_number(set->parts.items[i].exponent));
  return largest > 12;
}

static bool read_language(Call *call, Subject *s) {
  Context *ctx = call->ctx;
  ctx->input = 0;
  read_subject(s, call->request->inputs[0]);
  ctx->input = -1;
  json_bool(&call->facts, "setBuilder", s->set);
  if (s->set && may_outgrow_games(s->set))
    json_bool(&call->facts, "largeNumbers", true);
  json_bool(&call->facts, "surelyPumpable", surely_pumpable(s));
  return !failed(ctx);
}

static void write_word(Call *call, Ints word) {
  json_rich(&call->working, "word", powers_text(call->ctx, word));
  json_names(&call->working, "symbols", call->ctx->alphabet, word);
}

static int open_game(Call *call, Subject *s) {
  Opening opening = name_p(s);
  json_bool(&call->facts, "pumpable", opening.pumpable);
  json_bool(&call->facts, "exact", s->dfa);
  json_int(&call->facts, "wordsTried", opening.tried);
  json_int(&call->facts, "noneUpTo", opening.none_up_to);
  if (!opening.pumpable)
    json_string(&call->facts, "winner", powers_plain(call->ctx, opening.winner));
  return opening.p;
}

// The lemma's demands on a word. NULL if it meets them.
static const char *word_fault(Subject *s, Ints word, int p) {
  const char *text = powers_text(s->ctx, word);
  if (!subject_has(s, word))
    return format(s->ctx, "%s is not in the language. %s", text, subject_reason(s, word));
  if (word.count < p)
    return format(s->ctx, "%s has %s. The lemma promises nothing for fewer than %d.", text,
                  count_text(s->ctx, word.count, "symbol"), p);
  return NULL;
}

static void play_prover(Call *call, Subject *s, int p) {
  Context *ctx = call->ctx;
  Json *facts = &call->facts, *working = &call->working;
  Ints word = read_powers_at(ctx, call_option(call, "word"), p, LONGEST_PLAYED);
  const SetBuilder *powers = read_powers(ctx, call_option(call, "word"));
  if (!powers)
    return;
  json_bool(facts, "usesP", powers->numbers.count);
  const char *fault = word_fault(s, word, p);
  if (fault) {
    json_rich(working, "fault", fault);
    return;
  }
  write_word(call, word);
  Verdict verdict = judge_word(s, word, p, JUDGE_FULLY, 0);
  Split split = verdict.hardest;
  int exponent = is_given(call, "exponent") ? read_number_at(ctx, call_option(call, "exponent"), p,
                                                             pumped_length(split), LONGEST_PUMPED)
                                            : -1;
  write_pumping(working, s, word, split, exponent);
  bool beaten = exponent >= 0 && !subject_has(s, pump(s, word, split, exponent));
  if (beaten && !verdict.wins)
    verdict = judge_word(s, word, p, JUDGE_FULLY, exponent);
  json_bool(facts, "wordWins", verdict.wins);
  if (verdict.wins)
    json_int(facts, "beatenBy", verdict.hardest.exponent);
  else
    json_int(facts, "triedUpTo", verdict.hardest.tried);
  if (exponent < 0)
    return;
  Replay replay = {0};
  if (beaten && verdict.wins) {
    write_kinds(working, s, word, verdict);
    replay = replay_word(s, powers, p);
    json_int(facts, "holdsUpTo", replay.holds_up_to);
  }
  if (replay.fails_at) {
    json_int(facts, "failsAt", replay.fails_at);
    json_string(working, "failure", replay.how);
    json_string(working, "failureId", replay.how_id);
  }
  json_bool(facts, "won",
            replay.holds_up_to && !replay.fails_at && powers->numbers.count && !surely_pumpable(s));
}

static const char *split_fault(Subject *s, Split split, int p) {
  int window = split.cuts[3] - (s->context_free ? split.cuts[0] : 0);
  if (!pumped_length(split))
    return format(s->ctx, "%s is empty, so there is nothing to pump.",
                  as_name(s->ctx, s->context_free ? "vx" : "y"));
  if (window > p)
    return format(s->ctx, "%s has %d symbols, and may have at most %s = %d.",
                  as_name(s->ctx, s->context_free ? "vwx" : "xy"), window, as_name(s->ctx, "p"), p);
  return NULL;
}

static Split read_cuts(Call *call, const Subject *s, int length) {
  Split split = {0};
  const char *text = call_option(call, "cuts");
  int count = s->context_free ? 4 : 2;
  bool sound = true;
  for (int i = 0; i < 4 && sound; i++) {
    char *end = NULL;
    int least = i ? split.cuts[i - 1] : 0;
    long long cut = i < count ? strtoll(text, &end, 10) : least;
    sound = end != text && cut >= least && cut <= length;
    split.cuts[i] = (int)cut;
    text = end ? end + (*end == ',') : text;
  }
  if (!sound || *text)
    fail(call->ctx, ERROR_REQUEST, "The option “cuts” must be %d numbers in order, from 0 to %d.",
         count, length);
  return split;
}

static void play_splitter(Call *call, Subject *s, int p) {
  Json *facts = &call->facts, *working = &call->working;
  WordSearch search = search_word(s, p);
  json_int(facts, "wordsTried", search.tried);
  if (!search.tried)
    return;
  write_word(call, search.word);
  if (!is_given(call, "cuts"))
    return;
  Split split = read_cuts(call, s, search.word.count);
  const char *fault = failed(call->ctx) ? "" : split_fault(s, split, p);
  if (fault) {
    json_rich(working, "fault", fault);
    return;
  }
  judge_split(s, search.word, p, JUDGE_FIRST, &split);
  write_pumping(working, s, search.word, split, split.exponent < 0 ? 2 : split.exponent);
  json_bool(facts, "won", split.exponent < 0);
  if (split.exponent < 0) {
    json_int(facts, "triedUpTo", split.tried);
    return;
  }
  Verdict verdict = judge_word(s, search.word, p, JUDGE_FULLY, 0);
  json_bool(facts, "wordWins", verdict.wins);
  if (verdict.wins)
    write_kinds(working, s, search.word, verdict);
}

static void run(Call *call) {
  Subject s = {.ctx = call->ctx, .context_free = call_choice(call, "lemma")};
  if (!read_language(call, &s))
    return;
  int p = is_given(call, "p") ? call_number(call, "p", 1, LARGEST_P) : open_game(call, &s);
  json_int(&call->facts, "p", p);
  if (failed(call->ctx))
    return;
  if (call_choice(call, "role"))
    play_splitter(call, &s, p);
  else if (is_given(call, "word"))
    play_prover(call, &s, p);
}

const Method method_pump = {
    METHOD("pump", "The pumping game", CHAPTER_PUMPING, run), .inputs = {"Language"},
    .reads_itself = {true},
    .options = {{.name = "lemma",
                 .label = "Lemma",
                 .choices = {{"regular", "regular"}, {"context-free", "context-free"}}},
                {.name = "role",
                 .label = "You pick",
                 .choices = {{"word", "the word"}, {"split", "the split"}}},
                {.name = "p", .label = "Pumping length"},
                {.name = "word", .label = "Word"},
                {.name = "exponent", .label = "Exponent"},
                {.name = "cuts", .label = "Cuts"}}};
