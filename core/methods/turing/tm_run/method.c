#include "algorithms/turing/checkpoint.h"
#include "kinds/tm/machine/input.h"
#include "methods/call.h"
#include "methods/turing/tm_run/parts.h"

// The fact `path` is left out for a run with more moves, or a word with more symbols.
enum { LONGEST_PATH = 1000 };

static const TmTable *load_input(Call *call, const Tm *tm) {
  Context *ctx = call->ctx;
  const char *word = call_option(call, "word"), *numbers = call_option(call, "numbers");
  if (*word && *numbers)
    fail(ctx, ERROR_REQUEST, "Give a word or numbers, not both.");
  TmTerms input = *numbers ? tm_read_numbers(ctx, numbers) : tm_read_word(ctx, tm, word);
  return failed(ctx) ? NULL : tm_expand(ctx, tm, input);
}

static const bool *read_stops(Call *call, const TmTable *table, const char *option) {
  Context *ctx = call->ctx;
  const char *name = call_option(call, option);
  if (!*name)
    return NULL;
  const bool *stops = tm_states_named(ctx, table, name);
  TokenLines lines = {0}; // as it would be read in a rule: q_1 is q1, and [q, a] is [q,a]
  if (!stops && tokenize(TRIAL(ctx), name, &lines) && lines.count == 1) {
    Tokens term = take_term(&lines.items[0]);
    stops = lines.items[0].count ? NULL : tm_states_named(ctx, table, term_text(ctx, term));
  }
  if (!stops)
    fail(ctx, ERROR_REQUEST, "The machine is never in a state called “%s”.", name);
  return stops;
}

static void write_path(Json *facts, const TmTable *table, TmOutcome outcome) {
  Context *ctx = facts->ctx;
  if (outcome.run->moves > LONGEST_PATH || table->input.count > LONGEST_PATH)
    return;
  TmRun *run = tm_replay(ctx, table, table->input, outcome.choices);
  json_array(facts, "path");
  do
    json_string(facts, NULL, tm_description_plain(ctx, run));
  while (run->moves < outcome.run->moves && tm_step(ctx, run) != NO_MOVE);
  json_end_array(facts);
}

static void write_ints(Json *facts, const char *key, const int *values, int count) {
  json_array(facts, key);
  for (int i = 0; i < count && spend(facts->ctx, 10); i++)
    json_int(facts, NULL, values[i]);
  json_end_array(facts);
}

static void write_tapes(Json *facts, const TmRun *run) {
  int tapes = run->table->tm->tapes;
  json_string(facts, "tape", tm_tape_plain(facts->ctx, run, 0));
  json_int(facts, "nonBlank", tape_count_written(&run->tapes[0]));
  if (tapes == 1)
    return;
  json_array(facts, "tapes");
  for (int i = 0; i < tapes; i++)
    json_string(facts, NULL, tm_tape_plain(facts->ctx, run, i));
  json_end_array(facts);
}

static void write_numbers(Json *facts, const TmStory *story) {
  Ints numbers = tape_numbers(facts->ctx, story->table, &story->outcome.run->tapes[0]);
  if (numbers.count == 1)
    json_int(facts, "number", numbers.items[0]);
  if (numbers.count && story->has_numbers)
    write_ints(facts, "numbers", numbers.items, numbers.count);
}

static void write_loop(Json *facts, const TmRun *run) {
  json_object(facts, "loop");
  json_string(facts, "kind", run->loop.kind == LOOP_REPEAT ? "repeat" : "drift");
  json_int(facts, "since", run->loop.since);
  json_int(facts, "period", run->loop.period);
  write_ints(facts, "shift", run->loop.shift, run->table->tm->tapes);
  json_end_object(facts);
}

static void write_facts(Json *facts, const TmStory *story) {
  const TmTable *table = story->table;
  TmOutcome outcome = story->outcome;
  const TmRun *run = outcome.run;
  json_string(facts, "verdict", tm_verdict_name(outcome.verdict));
  json_int(facts, "moves", run->moves);
  json_string(facts, "state", table->states.items[run->state].name);
  write_tapes(facts, run);
  write_path(facts, table, outcome);
  if (story->has_numbers)
    json_string(facts, "word", tm_word_plain(facts->ctx, table, table->input));
  if (tm_has_result(outcome))
    write_numbers(facts, story);
  if (outcome.verdict == TM_LOOPS)
    write_loop(facts, run);
  if (outcome.reached)
    json_bool(facts, "reached", true);
  if (outcome.configurations)
    json_int(facts, "configurations", outcome.configurations);
  if (outcome.crowded)
    json_bool(facts, "crowded", true);
}

// The frame that `seek` asks to leave, or 0 if it names a state.
static int frame_to_leave(Call *call, const TmTable *table) {
  for (int frame = 1; frame < table->frames.count && spend(call->ctx, 10); frame++)
    if (same(call_option(call, "seek"), format(call->ctx, SEEK_RETURN "%d", frame)))
      return frame;
  return 0;
}

// Unlike `until`, this looks along the branch that was decided, and leaves the verdict alone.
static void seek(Call *call, const TmStory *story) {
  Context *ctx = call->ctx;
  int frame = frame_to_leave(call, story->table), last = story->outcome.run->moves;
  const bool *stops = frame ? NULL : read_stops(call, story->table, "seek");
  TmRun *run = tm_story_at(ctx, story, story->from);
  if (frame ? tm_finish_call(ctx, run, frame, last) : tm_advance(ctx, run, last, stops))
    json_int(&call->facts, "found", run->moves);
}

static TmStory story_of(Call *call, const TmRun *start) {
  bool is_window = *call_option(call, "from") != 0;
  return (TmStory){.table = start->table,
                   .start = tm_copy(call->ctx, start),
                   .has_numbers = *call_option(call, "numbers") != 0,
                   .from = is_window ? call_number(call, "from", 0, LIMIT_MOVES) : 0,
                   .is_window = is_window,
                   .asks_descriptions = same(call_option(call, "ask"), "description"),
                   .steps_over_calls = same(call_option(call, "calls"), "over")};
}

void run_tm(Call *call) {
  Context *ctx = call->ctx;
  int last_move = call_number(call, "maxMoves", 0, LIMIT_MOVES);
  const TmTable *table = load_input(call, call->inputs[0].tm);
  if (!table)
    return;
  const bool *stops = read_stops(call, table, "until");
  const char *checkpoint = call_option(call, "resume");
  TmRun *run = *checkpoint ? tm_resume(ctx, table, checkpoint) : tm_start(ctx, table, table->input);
  if (run && run->moves > last_move)
    fail(ctx, ERROR_REQUEST,
         "The checkpoint is at move %s, past “maxMoves”, which counts from the start of the run.",
         number_text(ctx, run->moves));
  if (!run || failed(ctx))
    return;
  TmStory story = story_of(call, run);
  story.outcome = tm_decide(ctx, run, last_move, stops);
  if (failed(ctx))
    return;
  write_facts(&call->facts, &story);
  if (story.outcome.verdict == TM_UNDECIDED)
    json_string(&call->facts, "checkpoint", tm_save(ctx, run));
  if (*call_option(call, "seek"))
    seek(call, &story);
  if (call->trace && !failed(ctx))
    narrate_tm_run(call->trace, &story);
}

const Method method_tm_run = {METHOD("tm-run", "A Turing machine’s run", CHAPTER_TURING, NULL),
                              .check = &check_tm_run};
