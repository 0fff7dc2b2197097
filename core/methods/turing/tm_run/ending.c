// What is said of a run's first and last configurations.
#include "methods/turing/tm_run/parts.h"

#include "kinds/tm/machine/input.h"
#include "kinds/tm/text.h"

#include <stdlib.h>

enum { LONGEST_UNARY = 30 };

static const char *numbers_text(Context *ctx, Ints numbers) {
  Strings parts = {0};
  for (int i = 0; i < numbers.count && spend(ctx, 10); i++)
    PUSH(ctx, &parts, number_text(ctx, numbers.items[i]));
  return join_and(ctx, parts);
}

// "2 and 3 = 001000", if that is short enough to read.
static const char *unary_caption(Context *ctx, const TmRun *run, Ints numbers) {
  const TmTable *table = run->table;
  Span span = tape_first_track(table, &run->tapes[0]);
  const char *values = numbers_text(ctx, numbers);
  if (span.right < span.left || span.right - span.left >= LONGEST_UNARY || table->tm->tracks > 1)
    return format(ctx, "%s in unary", values);
  return format(ctx, "%s is %s in unary",
                as_symbol(ctx, tm_cells_plain(ctx, table, &run->tapes[0], span)), values);
}

static const char *search_text(Context *ctx, TmOutcome outcome) {
  const char *branch = outcome.verdict == TM_ACCEPT   ? "the shortest branch that accepts"
                       : outcome.verdict == TM_LOOPS  ? "a branch that never halts"
                       : outcome.verdict == TM_REJECT ? "one of the branches"
                                                      : "where the search stopped";
  return format(ctx,
                "The machine has choices, so all its branches were followed side by side, a move "
                "at a time, through %s. This is %s.",
                count_text(ctx, outcome.configurations, "configuration"), branch);
}

Telling tell_start(Context *ctx, const TmStory *story, const TmRun *run) {
  const TmTable *table = story->table;
  const char *state = tm_state_text(ctx, table, run->state);
  Telling telling = {.caption = "At the start"};
  Ints numbers = story->has_numbers ? tape_numbers(ctx, table, &run->tapes[0]) : (Ints){0};
  if (numbers.count)
    telling.caption = unary_caption(ctx, run, numbers);
  if (story->outcome.configurations)
    telling.sentence = search_text(ctx, story->outcome);
  else if (numbers.count == 1)
    telling.sentence = format(
        ctx, "The number %s goes on the tape in unary, as %s. The machine starts in %s.",
        numbers_text(ctx, numbers),
        numbers.items[0] ? count_text(ctx, numbers.items[0], "zero") : "no zeros at all", state);
  else if (numbers.count)
    telling.sentence = format(ctx,
                              "The numbers %s go on the tape in unary: each as that many zeros, "
                              "with a %s between them. The machine starts in %s.",
                              numbers_text(ctx, numbers), as_symbol(ctx, "1"), state);
  else
    telling.sentence =
        format(ctx, "The machine starts in %s, %s. %s", state,
               table->input.count ? "with its head on the first symbol of the word"
                                  : "on a tape that is all blank",
               table->tm->tapes > 1 ? "The other tapes start blank."
                                    : "A description puts the state just before the cell under "
                                      "the head.");
  return telling;
}

static const char *loop_proof(Context *ctx, const TmRun *run) {
  TmLoop loop = run->loop;
  const char *then =
      loop.since ? format(ctx, "after move %s", number_text(ctx, loop.since)) : "at the start";
  const char *period = loop.period > 1 ? count_text(ctx, loop.period, "move") : "move";
  if (loop.kind == LOOP_REPEAT)
    return format(ctx,
                  "The state, the head and all that it reads are just as they were %s, so the "
                  "same %s will repeat for ever",
                  then, period);
  int tape = 0;
  while (!loop.shift[tape])
    tape++;
  return format(ctx,
                "The state and all the tape that it can still read are as they were %s, only %s "
                "further %s%s. So the same %s will repeat for ever, out into the blanks",
                then, count_text(ctx, abs(loop.shift[tape]), "cell"),
                loop.shift[tape] > 0 ? "right" : "left", tm_on_tape_text(ctx, run->table->tm, tape),
                period);
}

static const char *rejection(Context *ctx, const TmRun *run) {
  const char *state = tm_state_text(ctx, run->table, run->state);
  if (run->table->tm->nodes.items[run->table->states.items[run->state].node].reject)
    return format(ctx, "%s is a rejecting state", state);
  if (run->fell_off)
    return format(ctx, "The rule for %s reading %s would move off the left end of the tape", state,
                  tm_scanned_text(ctx, run));
  return format(ctx, "There is no rule for %s reading %s, and %s is not accepting", state,
                tm_scanned_text(ctx, run), state);
}

static const char *no_verdict(Context *ctx, TmOutcome outcome, const char *moves) {
  const char *state = tm_state_text(ctx, outcome.run->table, outcome.run->state);
  if (outcome.reached)
    return format(ctx,
                  "After %s the machine enters %s, where you asked it to stop. It has not "
                  "halted, so you can keep going.",
                  moves, state);
  if (outcome.crowded)
    return format(ctx,
                  "Undecided: no branch accepts within %s, and there are too many branches "
                  "to follow any further.",
                  moves);
  return format(ctx,
                "Undecided: after %s %s, and no loop has been proved. It may yet halt, or it "
                "may not. You can keep going.",
                moves,
                outcome.configurations ? "no branch has accepted" : "the machine is still running");
}

static Telling tell_verdict(Context *ctx, TmOutcome outcome) {
  const TmRun *run = outcome.run;
  const char *moves = count_text(ctx, run->moves, "move");
  switch (outcome.verdict) {
  case TM_ACCEPT:
    return (Telling){
        format(ctx, "%s is an accepting state, so after %s the machine halts and accepts.%s",
               tm_state_text(ctx, run->table, run->state), moves,
               outcome.configurations ? " One accepting branch is enough." : ""),
        "Accepted"};
  case TM_REJECT:
    return (Telling){
        outcome.configurations
            ? format(ctx,
                     "%s. Every other branch halts without accepting too, so the machine rejects.",
                     rejection(ctx, run))
            : format(ctx, "%s, so after %s the machine halts and rejects.", rejection(ctx, run),
                     moves),
        "Rejected"};
  case TM_LOOPS:
    return (Telling){format(ctx, "%s. %s", loop_proof(ctx, run),
                            outcome.configurations ? "This branch never halts, and none accepts."
                                                   : "It never halts."),
                     "Never halts"};
  case TM_UNDECIDED:
    break;
  }
  return (Telling){no_verdict(ctx, outcome, moves), outcome.reached ? "Stopped" : "Undecided"};
}

static Telling tell_result(Context *ctx, const TmRun *run, Telling verdict) {
  Ints numbers = tape_numbers(ctx, run->table, &run->tapes[0]);
  const char *reading = "What is on the tape is not a number in unary.";
  if (numbers.count > 1)
    reading = format(ctx, "Read back from unary, the tape holds %s.", numbers_text(ctx, numbers));
  else if (numbers.count)
    reading = format(ctx, "The tape holds %s, so the result is %s.",
                     numbers.items[0] ? count_text(ctx, numbers.items[0], "zero") : "no zeros",
                     numbers_text(ctx, numbers));
  return (Telling){format(ctx, "%s %s", verdict.sentence, reading),
                   numbers.count ? unary_caption(ctx, run, numbers) : verdict.caption};
}

Telling tell_end(Context *ctx, const TmStory *story) {
  TmOutcome outcome = story->outcome;
  Telling verdict = tell_verdict(ctx, outcome);
  return story->has_numbers && tm_has_result(outcome) ? tell_result(ctx, outcome.run, verdict)
                                                      : verdict;
}
