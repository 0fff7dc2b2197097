// The descriptions of a Turing machine's run. Any legal branch passes.
#include "algorithms/turing/search.h"
#include "kinds/tm/machine/input.h"
#include "kinds/tm/text.h"
#include "methods/turing/tm_run/description_read.h"
#include "sheets/links.h"
#include "sheets/margins.h"

#include <string.h>

enum { MOVES_AHEAD = 100 * 1000 };

// Moves `run` on to the typed description, or says why no move does.
static const char *follow_tm(Context *ctx, TmRun **run, Link link) {
  const TmTable *table = (*run)->table;
  const char *fault = format(ctx, "The machine has halted at %s, so nothing follows.",
                             tm_description_text(ctx, *run));
  VEC(const TmRun *) queue = {0};
  PUSH(ctx, &queue, *run);
  for (int i = 0; i < queue.count && !failed(ctx); i++) {
    const TmRun *from = queue.items[i];
    for (int move = from->next; move != NO_MOVE; move = table->moves.items[move].other) {
      if (tm_falls_off(from, move))
        continue;
      TmRun *next = tm_copy(ctx, from);
      tm_make_move(ctx, next, move);
      const char *why = description_fault(ctx, from, move, link.text);
      if (!why) {
        *run = next;
        return NULL;
      }
      if (link.leaps && next->verdict != TM_LOOPS)
        PUSH(ctx, &queue, next);
      fault = format(ctx, "%s %s gives %s. %s",
                     table->moves.items[move].is_choice ? "No choice of rule gives this. For one,"
                                                        : "The rule",
                     tm_move_text(ctx, table, move), tm_description_text(ctx, next), why);
    }
    limit_leap(ctx, queue.count);
  }
  return link.leaps ? "No moves lead from the description before to this one." : fault;
}

// Without a word, the first description says what is on the tape.
static Ints tm_input(Context *ctx, const TmTable *table, const Sheet *sheet, Link first) {
  if (*sheet->word)
    return table->input;
  const char *tape =
      format(ctx, "%.*s", (int)strcspn(first.text, table->tm->tapes > 1 ? "|" : ""), first.text);
  TypedDescriptions readings = read_description(ctx, table, tape, table->start);
  return readings.count
             ? word_part(readings.items->cells, readings.items->head, readings.items->cells.count)
             : table->input;
}

static Finding judge_sheet(Context *ctx, const Sheet *sheet) {
  const Tm *tm = sheet->problem.tm;
  const TmTable *table = tm_expand(ctx, tm, tm_read_word(ctx, tm, sheet->word));
  Links chain = read_links(ctx, without_margins(ctx, sheet, IN_RUN), false);
  VerdictClaim claim = take_verdict(&chain);
  if (failed(ctx))
    return (Finding){0};
  Ints input = tm_input(ctx, table, sheet, chain.items[0]);
  TmRun *run = tm_start(ctx, table, input);
  for (int i = 0; i < chain.count && !failed(ctx); i++) {
    Link link = chain.items[i];
    if (!i && !description_fault(ctx, run, NO_MOVE, link.text))
      continue;
    const char *fault = follow_tm(ctx, &run, link);
    if (fault && !i)
      fault = format(ctx, "The run begins with %s: the start state, before the first symbol.",
                     tm_description_text(ctx, run));
    // A new line may take up the description that the last one ended with.
    bool repeats = i && link.place.line > chain.items[i - 1].place.line && i + 1 < chain.count &&
                   chain.items[i + 1].place.line == link.place.line &&
                   !description_fault(ctx, run, NO_MOVE, link.text);
    if (fault && !repeats)
      return found_wrong(ctx, link.place, "%s", fault);
  }
  if (run->verdict == TM_LOOPS && !claim)
    return found_right(ctx, "Every move is right, and this run never halts: %s.",
                       tm_loop_text(ctx, run));
  bool accepts = run->verdict == TM_ACCEPT;
  const char *ending =
      accepts || run->verdict == TM_REJECT
          ? format(ctx, "It halts in %s, which %s.", tm_state_text(ctx, table, run->state),
                   accepts ? "accepts" : "does not accept")
          : NULL;
  TmVerdict verdict =
      tm_decide(ctx, tm_start(ctx, table, input), run->moves + MOVES_AHEAD, NULL).verdict;
  if (ending && !accepts && verdict == TM_UNDECIDED)
    return found_right(ctx, "Every move is right. %s Other branches run on.", ending);
  return judge_ending(ctx, chain, claim, ending, accepts, accepts || verdict == TM_ACCEPT);
}

const Check check_tm_run = {
    CHECK(judge_sheet, MODEL_TM, "The machine",
          "Descriptions such as “1 q0 10”, with the state just before the cell under the head: a "
          "line each, or with ⊢ or |- between them."),
    .order = 360,
    .needs_word = true,
    .keys = "⊢ q B",
    .watch = {.op = "run"},
    .sample = {.problem = "tm\nstart q0\naccept q2\nq0, 1 -> q0, 0, R\nq0, 0 -> q0, 1, R\n"
                          "q0, B -> q1, B, L\nq1, * -> q2, *, S",
               .working = "q0 01\n⊢ 1 q0 1\n⊢ 10 q0 B\n⊢ 10 q1 B",
               .word = "01"}};
