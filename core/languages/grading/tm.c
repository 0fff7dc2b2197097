// Tries all short inputs, then long ones of likely shapes, then near misses of the long ones that
// are in the language. It stops at the first failure, or when its share of the budget is spent.
#include "languages/grading/tm.h"

#include "algorithms/automata/run.h"
#include "base/trial.h"
#include "languages/grading/tm_inputs.h"

enum {
  SHORT_WORDS = 3300,
  // The reference's moves. An input that takes it longer is passed over.
  MOVES_ON_SHORT = 400 * 1000,
  MOVES_ON_LONG = 50 * 1000,
  // The answer's moves: so many, and some more for each of the reference's.
  LEAST_MOVES = 1000 * 1000,
  MOVES_PER_MOVE = 50,
  MOST_MOVES = 4 * 1000 * 1000,
  WORK_SHARE = LIMIT_WORK / 10,
  MEMBERS_VARIED = 60,
};

typedef enum { WANT_NOTHING, WANT_UNKNOWN, WANT_ACCEPT, WANT_REJECT, WANT_NO_ACCEPT } Want;

typedef struct {
  Want want;
  int moves;
  const char *tape; // for a function
} Expectation;

typedef struct {
  const TmTask *task;
  const TmTable *answer, *reference; // their `input` is the call's alphabet
  int64_t last_work;                 // stop when this much is left
  TmGrade grade;
  Words members;
} Examiner;

const TmTable *table_for_alphabet(Context *ctx, const Tm *tm) {
  TmTerms symbols = {0};
  for (int i = 0; i < symbol_count(ctx); i++)
    PUSH(ctx, &symbols, tm_name_term(names_get(ctx->alphabet, i)));
  return tm_expand(ctx, tm, symbols);
}

Ints on_tape(Context *ctx, const TmTable *table, Ints word) {
  Ints input = {0};
  for (int i = 0; i < word.count; i++)
    PUSH(ctx, &input, table->input.items[word.items[i]]);
  return input;
}

// The first track of the first tape. Blanks inside it are spelt as in `like`.
static const char *output_of(Context *ctx, const TmRun *run, const TmTable *like) {
  const TmTable *table = run->table;
  Span span = tape_first_track(table, &run->tapes[0]);
  Strings names = {0};
  bool spaced = false;
  for (int cell = span.left; cell <= span.right && spend(ctx, 4); cell++) {
    int symbol = table->symbols.items[tape_at(&run->tapes[0], cell)].tracks[0];
    PUSH(ctx, &names, (symbol == BLANK ? like : table)->symbols.items[symbol].name);
    spaced = spaced || utf8_length(names.items[names.count - 1]) > 1;
  }
  return join(ctx, names, spaced ? " " : "");
}

static bool halts_cleanly(TmOutcome outcome) {
  return outcome.verdict == TM_ACCEPT || (tm_has_result(outcome) && !outcome.run->fell_off);
}

static Expectation expect(Context *ctx, const Examiner *examiner, Ints word, int most_moves) {
  const TmTask *task = examiner->task;
  if (task->domain && !word_is_in(ctx, task->domain, word))
    return (Expectation){.want = WANT_NOTHING};
  const TmTable *table = examiner->reference;
  if (!table)
    return (Expectation){.want =
                             language_has(ctx, task->language, word) ? WANT_ACCEPT : WANT_REJECT};
  TmOutcome outcome =
      tm_decide(ctx, tm_start(ctx, table, on_tape(ctx, table, word)), most_moves, NULL);
  static const Want wants[] = {[TM_UNDECIDED] = WANT_UNKNOWN,
                               [TM_ACCEPT] = WANT_ACCEPT,
                               [TM_REJECT] = WANT_REJECT,
                               [TM_LOOPS] = WANT_NO_ACCEPT};
  if (!task->is_function || outcome.verdict == TM_UNDECIDED)
    return (Expectation){wants[outcome.verdict], outcome.run->moves, NULL};
  if (table->can_accept ? outcome.verdict != TM_ACCEPT : !halts_cleanly(outcome))
    return (Expectation){.want = WANT_NOTHING};
  return (Expectation){WANT_ACCEPT, outcome.run->moves, output_of(ctx, outcome.run, table)};
}

// Fills in the grade as it would be if this were the witness.
static void try_answer(Context *ctx, const Examiner *examiner, Ints word, Expectation expected,
                       TmGrade *grade) {
  const TmTable *table = examiner->answer;
  int most_moves = LEAST_MOVES + MOVES_PER_MOVE * expected.moves;
  grade->input = on_tape(ctx, table, word);
  grade->outcome = tm_decide(ctx, tm_start(ctx, table, grade->input),
                             most_moves < MOST_MOVES ? most_moves : MOST_MOVES, NULL);
  TmVerdict verdict = grade->outcome.verdict;
  grade->grade.witness = word;
  grade->grade.should_accept = expected.want == WANT_ACCEPT;
  grade->expected = expected.tape;
  grade->blank = expected.tape ? examiner->reference->tm->blank : NULL;
  grade->failure = FAILURE_NONE;
  if (verdict == TM_LOOPS || verdict == TM_UNDECIDED) {
    if (expected.want != WANT_NO_ACCEPT)
      grade->failure = verdict == TM_LOOPS ? FAILURE_LOOPS : FAILURE_UNDECIDED;
  } else if (expected.tape) {
    grade->actual = output_of(ctx, grade->outcome.run, examiner->reference);
    if (!halts_cleanly(grade->outcome) || !same(grade->actual, expected.tape))
      grade->failure = FAILURE_WRONG;
  } else if ((verdict == TM_ACCEPT) != grade->grade.should_accept) {
    grade->failure = FAILURE_WRONG;
  }
}

// Each trial has memory of its own; the one that fails is run again, to keep. False if the
// reference could not tell.
static bool examine(Context *ctx, Examiner *examiner, Ints word, int reference_moves) {
  Context *trial = TRIAL(ctx, .scratch = true);
  Expectation expected = expect(trial, examiner, word, reference_moves);
  TmGrade tried = {0};
  if (expected.want > WANT_UNKNOWN && spend(trial, 300)) {
    try_answer(trial, examiner, word, expected, &tried);
    examiner->grade.tested++;
  }
  if (trial_adopt(ctx, trial) && tried.failure)
    try_answer(ctx, examiner, word, expect(ctx, examiner, word, reference_moves), &examiner->grade);
  if (expected.want == WANT_ACCEPT)
    PUSH(ctx, &examiner->members, word);
  return expected.want != WANT_UNKNOWN;
}

// Returns how many of the first inputs were all settled.
static int examine_all(Context *ctx, Examiner *examiner, Words inputs, int reference_moves) {
  int settled = 0;
  for (int i = 0; i < inputs.count && !examiner->grade.failure &&
                  ctx->work_left > examiner->last_work && spend(ctx, 100);
       i++)
    if (examine(ctx, examiner, inputs.items[i], reference_moves) && settled == i)
      settled++;
  return settled;
}

static void examine_long(Context *ctx, Examiner *examiner, int length) {
  examiner->members.count = 0;
  examine_all(ctx, examiner, long_inputs(ctx, length), MOVES_ON_LONG);
  Words members = examiner->members, misses = {0};
  for (int i = 0; i < members.count; i += 1 + members.count / MEMBERS_VARIED)
    add_near_misses(ctx, members.items[i], &misses);
  if (!examiner->task->is_function)
    examine_all(ctx, examiner, misses, MOVES_ON_LONG);
}

TmGrade grade_tm(Context *ctx, const TmTask *task, const Tm *answer) {
  Examiner examiner = {.task = task, .answer = table_for_alphabet(ctx, answer)};
  if (task->reference)
    examiner.reference = table_for_alphabet(ctx, task->reference);
  Words inputs = short_inputs(ctx, SHORT_WORDS);
  if (failed(ctx))
    return (TmGrade){0};

  examiner.last_work = ctx->work_left - WORK_SHARE;
  int settled = examine_all(ctx, &examiner, inputs, MOVES_ON_SHORT);
  int length = inputs.items[inputs.count - 1].count;
  if (!examiner.grade.failure)
    examine_long(ctx, &examiner, length);

  TmGrade grade = examiner.grade;
  grade.grade.wrong_language = grade.failure != FAILURE_NONE;
  grade.grade.checked_up_to = settled < inputs.count ? inputs.items[settled].count - 1 : length;
  if (!grade.tested)
    fail(ctx, ERROR_REQUEST,
         "There is nothing to compare: the reference has no result for any "
         "input that was tried.");
  if (!failed(ctx))
    tell_tm_grade(ctx, task, &grade);
  return grade;
}

void write_tm_grade(Json *facts, Json *feedback, const TmGrade *grade) {
  static const char *const failures[] = {
      [FAILURE_WRONG] = "wrong", [FAILURE_LOOPS] = "loops", [FAILURE_UNDECIDED] = "undecided"};
  write_grade(facts, feedback, &grade->grade);
  json_int(facts, "tested", grade->tested);
  if (grade->failure)
    json_string(facts, "failure", failures[grade->failure]);
  if (grade->expected)
    json_string(facts, "expectedTape", grade->expected);
  if (grade->actual)
    json_string(facts, "actualTape", grade->actual);
}
