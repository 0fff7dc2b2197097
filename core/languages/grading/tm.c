// Tries all short inputs, long ones of likely shapes and one for each move of the machines, and
// then hunts near the members that these have shown. It stops at the first input on which the
// answer is certainly wrong.
#include "languages/grading/tm.h"

#include "algorithms/automata/run.h"
#include "algorithms/turing/covering.h"
#include "base/trial.h"
#include "languages/grading/tm_inputs.h"
#include "languages/hunt.h"
#include "languages/recogniser.h"

enum {
  SHORT_WORDS = 3300,
  SHORT_WORK = LIMIT_WORK / 10,
  MEMBERS_VARIED = 60,
  MOST_PUMPS = 12,

  // An input that takes the reference longer is passed over.
  REFERENCE_MOVES = 400 * 1000,
  // The answer's moves: so many, and some more for each of the reference's.
  LEAST_MOVES = 1000 * 1000,
  MOVES_PER_MOVE = 50,
  MOST_MOVES = 4 * 1000 * 1000,
  SMALL_ROOM = SEARCH_ROOM / 12,
  MOST_UNFINISHED = 100, // then an undecided answer is not tried further
  HASTE = 20,            // once a machine has failed to finish, it gets that many times less

  // An answer is undecided if it does not finish on an input this long. The second is for one with
  // choices, whose search may be exponential however right it is.
  LONGEST_OWED = 30,
  LONGEST_SEARCH_OWED = 8,
};

typedef enum { WANT_NOTHING, WANT_UNKNOWN, WANT_ACCEPT, WANT_REJECT, WANT_NO_ACCEPT } Want;

typedef struct {
  Want want;
  int moves;
  Strings output; // for a function
} Expectation;

typedef struct {
  const TmTask *task;
  Runner answer, reference;
  Recogniser language; // if the reference is no machine
  int tested, unfinished;
  int shortest_open; // the length of the shortest input that was not settled
  bool answer_is_slow, reference_is_slow;
  bool is_undecided;
  Ints undecided_on;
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

static bool halts_cleanly(TmOutcome outcome) {
  return outcome.verdict == TM_ACCEPT || (tm_has_result(outcome) && !outcome.run->fell_off);
}

static Expectation expect(Context *ctx, Examiner *examiner, Ints word) {
  const TmTask *task = examiner->task;
  if ((task->skips_empty_word && !word.count) ||
      (task->domain && !word_is_in(ctx, task->domain, word)))
    return (Expectation){.want = WANT_NOTHING};
  if (!task->reference)
    return (Expectation){.want =
                             recognises(ctx, examiner->language, word) ? WANT_ACCEPT : WANT_REJECT};
  const TmTable *table = examiner->reference.table;
  int haste = examiner->reference_is_slow && word.count > LONGEST_SEARCH_OWED ? HASTE : 1;
  Allowance allowance = {REFERENCE_MOVES / haste,
                         .room = word.count > LONGEST_OWED || haste > 1 ? SMALL_ROOM : SEARCH_ROOM};
  TmOutcome outcome =
      runner_decide(ctx, &examiner->reference, on_tape(ctx, table, word), allowance, true);
  static const Want wants[] = {[TM_UNDECIDED] = WANT_UNKNOWN,
                               [TM_ACCEPT] = WANT_ACCEPT,
                               [TM_REJECT] = WANT_REJECT,
                               [TM_LOOPS] = WANT_NO_ACCEPT};
  if (!task->is_function || outcome.verdict == TM_UNDECIDED)
    return (Expectation){wants[outcome.verdict], .moves = outcome.run->moves};
  if (table->can_accept ? outcome.verdict != TM_ACCEPT : !halts_cleanly(outcome))
    return (Expectation){.want = WANT_NOTHING};
  return (Expectation){WANT_ACCEPT, outcome.run->moves,
                       tm_output(ctx, outcome.run, table->tm->blank)};
}

static bool is_owed(const Examiner *examiner, Ints word, Want want) {
  return !examiner->is_undecided && want != WANT_NO_ACCEPT &&
         word.count <= (examiner->answer.table->deterministic ? LONGEST_OWED : LONGEST_SEARCH_OWED);
}

static Allowance full_allowance(Expectation expected) {
  int moves = LEAST_MOVES + MOVES_PER_MOVE * expected.moves;
  return (Allowance){moves < MOST_MOVES ? moves : MOST_MOVES, SEARCH_ROOM, SEARCH_ROOM};
}

static Allowance allowance_for(const Examiner *examiner, Ints word, Expectation expected) {
  Allowance full = full_allowance(expected);
  if (is_owed(examiner, word, expected.want))
    return full;
  if (examiner->answer_is_slow)
    return (Allowance){full.moves - LEAST_MOVES + LEAST_MOVES / HASTE, SMALL_ROOM / HASTE,
                       SMALL_ROOM / HASTE};
  return (Allowance){full.moves, SMALL_ROOM, SMALL_ROOM};
}

static TmFailure failure_of(const TmGrade *grade, Want want) {
  TmOutcome outcome = grade->outcome;
  if (outcome.verdict == TM_LOOPS || outcome.verdict == TM_UNDECIDED)
    return want == WANT_NO_ACCEPT        ? FAILURE_NONE
           : outcome.verdict == TM_LOOPS ? FAILURE_LOOPS
                                         : FAILURE_UNDECIDED;
  if (!grade->is_function)
    return (outcome.verdict == TM_ACCEPT) == (want == WANT_ACCEPT) ? FAILURE_NONE : FAILURE_WRONG;
  if (outcome.rival || !halts_cleanly(outcome) || !outputs_equal(grade->actual, grade->expected))
    return FAILURE_WRONG;
  return outcome.branches_left ? FAILURE_UNDECIDED : FAILURE_NONE;
}

// The grade as it would be if this were the only input.
static TmGrade try_answer(Context *ctx, Examiner *examiner, Ints word, Expectation expected,
                          Allowance allowance) {
  const TmTask *task = examiner->task;
  TmGrade grade = {.grade = {.witness = word, .should_accept = expected.want == WANT_ACCEPT},
                   .input = on_tape(ctx, examiner->answer.table, word),
                   .is_function = task->is_function,
                   .expected = expected.output,
                   .blank = task->reference ? task->reference->blank : NULL};
  grade.outcome =
      runner_decide(ctx, &examiner->answer, grade.input, allowance, grade.grade.should_accept);
  TmVerdict verdict = grade.outcome.verdict;
  grade.has_actual = task->is_function && (verdict == TM_ACCEPT || verdict == TM_REJECT);
  if (grade.has_actual)
    grade.actual = tm_output(ctx, grade.outcome.run, grade.blank);
  if (grade.outcome.rival)
    grade.rival = tm_output(ctx, grade.outcome.rival, grade.blank);
  grade.failure = failure_of(&grade, expected.want);
  return grade;
}

static void leave_open(Examiner *examiner, Ints word) {
  if (word.count < examiner->shortest_open)
    examiner->shortest_open = word.count;
}

static Ruling examine(Context *ctx, Examiner *examiner, Ints word) {
  if (examiner->is_undecided && examiner->unfinished >= MOST_UNFINISHED)
    return WORD_TELLS_NOTHING;
  Expectation expected = expect(ctx, examiner, word);
  if (expected.want == WANT_UNKNOWN) {
    examiner->reference_is_slow = true;
    leave_open(examiner, word);
  }
  if (expected.want <= WANT_UNKNOWN || !spend(ctx, 100))
    return WORD_TELLS_NOTHING;
  TmGrade tried =
      try_answer(ctx, examiner, word, expected, allowance_for(examiner, word, expected));
  examiner->answer_is_slow |= tried.outcome.verdict == TM_UNDECIDED || tried.outcome.branches_left;
  if (tried.failure != FAILURE_UNDECIDED) {
    examiner->tested++;
    return tried.failure                  ? WORD_TELLS_APART
           : expected.want == WANT_ACCEPT ? WORD_IN_BOTH
                                          : WORD_TELLS_NOTHING;
  }
  leave_open(examiner, word);
  examiner->unfinished++;
  if (is_owed(examiner, word, expected.want)) {
    examiner->is_undecided = true;
    examiner->undecided_on = word;
  }
  return WORD_TELLS_NOTHING;
}

// Each input has memory of its own; the one that is reported is run again, to keep.
static Ruling rule_on(Context *ctx, void *examiner, Ints word) {
  Context *trial = TRIAL(ctx, .scratch = true);
  Ruling ruling = spend(trial, 150) ? examine(trial, examiner, word) : WORD_TELLS_NOTHING;
  trial_adopt(ctx, trial);
  return ruling;
}

static Pumps reference_pumps(Context *ctx, const TmTask *task) {
  Context *trial = TRIAL(ctx, .budget = hunt_work(0));
  const BinaryForm *form = task->reference ? NULL : binary_form(trial, task->language.grammar);
  return form ? grammar_pumps(trial, form, MOST_PUMPS) : (Pumps){0};
}

static void examine_long(Hunt *hunt, const Examiner *examiner, int length, int known) {
  Context *ctx = hunt->ctx;
  const TmTable *reference = examiner->reference.table;
  int size = examiner->answer.table->states.count, first_long = hunt->members.count;
  if (reference && reference->states.count > size)
    size = reference->states.count;
  hunt_among(hunt, long_inputs(ctx, length), hunt_work(size) * 3 / 4);
  Words members = hunt->members, misses = {0};
  for (int i = first_long; i < members.count;
       i += 1 + (members.count - first_long) / MEMBERS_VARIED)
    add_near_misses(ctx, members.items[i], &misses);
  if (!examiner->task->is_function)
    hunt_among(hunt, misses, hunt_work(size) / 4);
  const TmTable *tables[] = {examiner->answer.table, reference};
  for (int i = 0; i < COUNT_OF(tables) && tables[i] && !hunt->found; i++)
    hunt_among(hunt,
               covering_inputs(TRIAL(ctx, .budget = hunt_work(size) / (i ? 8 : 4)), tables[i]),
               hunt_work(size) / 4);
  hunt_near_members(hunt, reference_pumps(ctx, examiner->task), known, size);
}

static TmGrade grade_on(Context *ctx, Examiner *examiner, Ints word) {
  examiner->reference_is_slow = false;
  Expectation expected = expect(ctx, examiner, word);
  return try_answer(ctx, examiner, word, expected, full_allowance(expected));
}

TmGrade grade_tm(Context *ctx, const TmTask *task, const Tm *answer) {
  Examiner examiner = {
      task, .answer = runner_new(ctx, table_for_alphabet(ctx, answer), task->is_function)};
  if (task->reference)
    examiner.reference =
        runner_new(ctx, table_for_alphabet(ctx, task->reference), task->is_function);
  else
    examiner.language = recogniser_new(ctx, task->language);
  Words inputs = short_inputs(ctx, SHORT_WORDS);
  if (failed(ctx))
    return (TmGrade){0};

  Hunt hunt = {ctx, rule_on, .sides = &examiner};
  int length = inputs.items[inputs.count - 1].count;
  examiner.shortest_open = length + 1;
  int tried = hunt_among(&hunt, inputs, SHORT_WORK);
  if (tried < inputs.count)
    leave_open(&examiner, inputs.items[tried]);
  int known = examiner.shortest_open - 1;
  if (!hunt.found)
    examine_long(&hunt, &examiner, length, known);

  TmGrade grade = {0};
  if (hunt.found || examiner.is_undecided)
    grade = grade_on(ctx, &examiner, hunt.found ? hunt.witness : examiner.undecided_on);
  else if (!examiner.tested)
    fail(ctx, ERROR_REQUEST,
         "There is nothing to compare: the reference has no result for any "
         "input that was tried.");
  grade.tested = examiner.tested;
  grade.unfinished = examiner.unfinished;
  grade.grade.undecided = grade.failure == FAILURE_UNDECIDED;
  grade.grade.wrong_language = grade.failure && !grade.grade.undecided;
  grade.grade.checked_up_to = known;
  if (!failed(ctx))
    tell_tm_grade(ctx, task, &grade);
  return grade;
}

void write_tm_grade(Json *facts, Json *feedback, const TmGrade *grade) {
  static const char *const failures[] = {
      [FAILURE_WRONG] = "wrong", [FAILURE_LOOPS] = "loops", [FAILURE_UNDECIDED] = "undecided"};
  Context *ctx = facts->ctx;
  write_grade(facts, feedback, &grade->grade);
  json_int(facts, "tested", grade->tested);
  if (grade->unfinished)
    json_int(facts, "unfinished", grade->unfinished);
  if (grade->failure)
    json_string(facts, "failure", failures[grade->failure]);
  if (grade->grade.undecided)
    json_string(facts, "undecidedOn", word_plain(ctx, grade->grade.witness));
  if (!grade->is_function || !grade->grade.wrong_language)
    return;
  json_string(facts, "expectedTape", output_plain(ctx, grade->expected));
  // Of two outputs, one that is wrong.
  bool shows_rival = grade->outcome.rival && outputs_equal(grade->actual, grade->expected);
  if (grade->has_actual)
    json_string(facts, "actualTape", output_plain(ctx, shows_rival ? grade->rival : grade->actual));
}
