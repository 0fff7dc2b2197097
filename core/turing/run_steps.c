// A run in two steps: how it starts and how it ends.
#include "turing/run_steps.h"

#include "turing/tm_panels.h"
#include "turing/tm_text.h"

static const char *ending_text(Context *ctx, TmOutcome outcome) {
  const TmRun *run = outcome.run;
  const char *moves = count_text(ctx, run->moves, "move");
  const char *state = tm_state_text(ctx, run->table, run->state);
  if (outcome.verdict == TM_ACCEPT)
    return format(ctx, "After %s the machine is in %s, so it accepts.", moves, state);
  if (outcome.verdict == TM_LOOPS)
    return format(ctx, "%s never halts: %s.",
                  outcome.configurations ? "No branch accepts, and one" : "The machine",
                  tm_loop_text(ctx, run));
  if (outcome.verdict == TM_UNDECIDED)
    return format(ctx, "After %s the machine is in %s. It may yet halt, or it may not.", moves,
                  state);
  if (outcome.configurations)
    return "Every branch halts without accepting, so the machine rejects.";
  if (run->fell_off)
    return format(ctx, "After %s the head would fall off the left end, so the machine rejects.",
                  moves);
  return format(ctx, "After %s, %s has no rule for %s, so the machine rejects.", moves, state,
                tm_scanned_text(ctx, run));
}

void narrate_tm_run(Trace *trace, const TmStory *story) {
  Context *ctx = trace->ctx;
  const TmTable *table = story->table;
  TmDiagrams diagrams = draw_tm(trace, ROLE_INPUT, "machine", NULL, table->tm);
  Panel lines = lines_panel(trace, ROLE_WORK, "descriptions", "Descriptions");
  const TmRun *first = tm_start(ctx, table, table->input), *last = story->outcome.run;

  mark(put_line(lines, 0, "", tm_description_text(ctx, first), ""), MARK_MADE);
  mark(tm_node_item(diagrams, table->states.items[first->state].node), MARK_READ);
  step(trace, "the start", "The machine starts in %s, with its head on the first cell.",
       tm_state_text(ctx, table, first->state));

  mark(put_line(lines, 1, "⊢*", tm_description_text(ctx, last), ""), MARK_MADE);
  mark(tm_node_item(diagrams, table->states.items[last->state].node), MARK_READ);
  step(trace, "the verdict", "%s", ending_text(ctx, story->outcome));
}
