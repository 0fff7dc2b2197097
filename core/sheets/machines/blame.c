#include "sheets/machines/check.h"

#include "algorithms/automata/run.h"
#include "algorithms/pushdown/run_search.h"
#include "kinds/pda/text.h"
#include "kinds/tm/text.h"
#include "languages/grading/tm_inputs.h"

enum { INPUTS_TRIED = 130, MOVES_TRIED = 2000 };

// States go by name. Those that a conversion adds, the start and one more, may have any.
static int written_state(Context *ctx, Pda *both, const Pda *written, const Pda *model, int state) {
  if (state == model->start)
    return written->start;
  const char *name = names_get(&model->states, state);
  for (int other = pda_state_count(written) - 1;
       other >= 0 && names_find(&written->states, name) < 0; other--)
    if (other != written->start &&
        names_find(&model->states, names_get(&written->states, other)) < 0)
      return other;
  return pda_state(ctx, both, name);
}

static Ints written_string(Context *ctx, Pda *both, const Pda *model, Ints symbols) {
  Ints string = {0};
  for (int i = 0; i < symbols.count; i++)
    PUSH(ctx, &string,
         symbols.items[i] == model->stack_start
             ? both->stack_start
             : pda_stack_symbol(ctx, both, names_get(&model->stack_symbols, symbols.items[i])));
  return string;
}

Finding blame_pda(Context *ctx, const Pda *written, const Pda *model, const Grade *grade) {
  // The written moves keep their numbers in `both`, and the model's others follow.
  Pda *both = pda_copy(ctx, written);
  int count = written->moves.count, shared = 0;
  bool *in_model = NEW_ARRAY(ctx, bool, count + model->moves.count);
  Ints numbers = {0};
  for (int i = 0; i < model->moves.count && spend(ctx, pda_state_count(written)); i++) {
    PdaMove move = model->moves.items[i];
    move.from = written_state(ctx, both, written, model, move.from);
    move.to = written_state(ctx, both, written, model, move.to);
    move.pop = written_string(ctx, both, model, move.pop);
    move.push = written_string(ctx, both, model, move.push);
    int number = pda_add_move(ctx, both, move);
    PUSH(ctx, &numbers, number);
    in_model[number] = true;
    shared += number < count;
  }
  if (2 * shared < model->moves.count || failed(ctx))
    return (Finding){0};

  const Pda *accepting = grade->should_accept ? model : written;
  Ints run = search_runs(ctx, accepting, grade->witness, start_configuration(ctx, accepting)).moves;

  for (int i = 0; i < run.count && !failed(ctx); i++) {
    int number = grade->should_accept ? numbers.items[run.items[i]] : run.items[i];
    if (number < count && in_model[number])
      continue;
    // Its counterpart in the other machine applies in the same situation.
    PdaMove move = both->moves.items[number];
    int twin = -1;
    for (int k = both->moves.count - 1; k >= 0; k--) {
      PdaMove other = both->moves.items[k];
      if ((number < count ? k >= count : !in_model[k]) && other.from == move.from &&
          other.symbol == move.symbol && ints_equal(other.pop, move.pop))
        twin = k;
    }
    int mine = number < count ? number : twin, right = number < count ? twin : number;
    if (mine < 0)
      return found_wrong(
          ctx, (Place){0},
          "A right machine much like yours uses %s there, and yours has no such move.",
          pda_move_text(ctx, both, right));
    return with_hint(found_wrong(ctx, written->places[mine], "Its run goes astray at %s.",
                                 pda_move_text(ctx, both, mine)),
                     right < 0 ? NULL
                               : format(ctx, "Did you mean %s?", pda_move_text(ctx, both, right)));
  }
  return (Finding){0};
}

static bool ends_differently(Context *ctx, const TmTask *task, const TmRun *mine,
                             const TmRun *right) {
  TmOutcome a = tm_decide(ctx, tm_copy(ctx, mine), MOVES_TRIED, NULL),
            b = tm_decide(ctx, tm_copy(ctx, right), MOVES_TRIED, NULL);
  if (a.verdict == TM_UNDECIDED || b.verdict == TM_UNDECIDED)
    return false;
  if (task->is_function)
    return b.verdict == TM_ACCEPT &&
           !same(tm_tape_plain(ctx, a.run, 0), tm_tape_plain(ctx, b.run, 0));
  return a.verdict != b.verdict && b.verdict != TM_LOOPS;
}

// Runs both machines until their moves differ. Only a rule that is written has a place.
static Finding departure(Context *ctx, TmRun *mine, TmRun *right, Ints word) {
  while (right->next != NO_MOVE && right->moves < MOVES_TRIED && !failed(ctx)) {
    const char *wanted = tm_move_text(ctx, right->table, right->next);
    if (mine->next == NO_MOVE) {
      Finding finding =
          found_wrong(ctx, (Place){0}, "On %s it stops at %s, for want of a rule such as %s.",
                      word_text(ctx, word), tm_description_text(ctx, mine), wanted);
      for (int i = 0; i < mine->table->moves.count; i++)
        if (mine->table->moves.items[i].from == mine->state)
          finding.gap = tm_rule_of(mine->table, i)->from.place;
      return finding;
    }
    if (!same(wanted, tm_move_text(ctx, mine->table, mine->next)))
      break;
    if (tm_step(ctx, mine) == NO_MOVE || tm_step(ctx, right) == NO_MOVE)
      return (Finding){0};
  }
  if (mine->next == NO_MOVE || right->moves == MOVES_TRIED)
    return (Finding){0};
  return with_hint(
      found_wrong(ctx, tm_rule_of(mine->table, mine->next)->from.place,
                  "On %s it goes astray at %s, by the rule %s.", word_text(ctx, word),
                  tm_description_text(ctx, mine), tm_move_text(ctx, mine->table, mine->next)),
      right->next == NO_MOVE
          ? "The machine should halt there."
          : format(ctx, "Did you mean %s?", tm_move_text(ctx, right->table, right->next)));
}

Finding blame_tm(Context *ctx, const Tm *written, const TmTask *task, const Grade *grade) {
  Names rules = {0};
  int shared = 0;
  for (int i = 0; i < task->reference->rules.count; i++)
    names_add(ctx, &rules, tm_rule_text(ctx, task->reference, i));
  for (int i = 0; i < written->rules.count; i++)
    shared += names_find(&rules, tm_rule_text(ctx, written, i)) >= 0;
  const TmTable *mine = table_for_alphabet(ctx, written),
                *right = table_for_alphabet(ctx, task->reference);
  Words inputs = short_inputs(ctx, INPUTS_TRIED);
  if (failed(ctx) || 2 * shared < names_count(&rules) || !mine->deterministic ||
      !right->deterministic)
    return (Finding){0};
  // A wrong rule is worth more than a missing one, so other inputs are tried after the witness.
  Finding first = {0};
  for (int i = -1; i < inputs.count && !failed(ctx); i++) {
    Ints word = i < 0 ? grade->witness : inputs.items[i];
    TmRun *a = tm_start(ctx, mine, on_tape(ctx, mine, word)),
          *b = tm_start(ctx, right, on_tape(ctx, right, word));
    bool valid = !task->domain || word_is_in(ctx, task->domain, word);
    if (i >= 0 && (!valid || !ends_differently(ctx, task, a, b)))
      continue;
    Finding finding = departure(ctx, a, b, word);
    if (finding.place.line)
      return finding;
    first = i < 0 ? finding : first;
  }
  return first;
}
