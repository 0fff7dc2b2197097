// A PDA in the pieces that an editor works with, and its labels: `a, Z / AZ`.
#include "kinds/label.h"
#include "kinds/pda/notation.h"
#include "kinds/pda/text.h"

// Also marks its symbols as `used`.
static const char *written_string(Context *ctx, Strings written, Ints symbols, bool *used) {
  for (int i = 0; i < symbols.count; i++)
    used[symbols.items[i]] = true;
  return written_stack(ctx, written, symbols);
}

static void sketch_pda(Sketch *sketch, const char *text) {
  Context *ctx = sketch->ctx;
  const Pda *pda = read_pda(ctx, text);
  if (!pda)
    return;
  Routine *routine = add_routines(sketch, 1);
  for (int state = 0; state < pda_state_count(pda) && spend(ctx, 50); state++)
    add_sketched_state(ctx, routine, names_get(&pda->states, state), state == pda->start,
                       pda->accept.items[state]); // even by empty stack, for the way back
  const Mention *states = routine->lists[STATES].items;
  Strings stack = written_stack_symbols(ctx, pda), unused = {0};
  bool *used = NEW_ARRAY(ctx, bool, stack.count);
  for (int i = 0; i < pda->moves.count && spend(ctx, 100); i++) {
    PdaMove move = pda->moves.items[i];
    const char *left = format(ctx, "%s, %s", written_symbol(ctx, move.symbol),
                              written_string(ctx, stack, move.pop, used));
    const char *right = written_string(ctx, stack, move.push, used);
    PUSH(ctx, &routine->moves,
         (SketchMove){states[move.from], states[move.to], left, right, NULL,
                      pda_label_text(ctx, pda, i), format(ctx, "%s / %s", left, right),
                      pda->lines_depend ? 0 : pda->places[i].line});
  }
  for (int symbol = 0; symbol < stack.count; symbol++)
    if (!used[symbol] && symbol != pda->stack_start)
      PUSH(ctx, &unused, stack.items[symbol]);
  PUSH(ctx, &sketch->settings, format(ctx, "stack %s", stack.items[pda->stack_start]));
  if (unused.count)
    PUSH(ctx, &sketch->settings, format(ctx, "stack alphabet %s", join(ctx, unused, " ")));
  json_bool(sketch->json, "byEmptyStack", pda->by_empty_stack);
}

// JFLAP leaves such a part blank.
static const char *or_nothing(const char *part) {
  return *part ? part : "ε";
}

static void read_pda_move(Json *json, const char *line) {
  Context *ctx = json->ctx;
  Cut sides = cut_at_sign(ctx, line, SLASHES, false),
      reads = cut_at_sign(ctx, sides.front, ",", false);
  if (!reads.sign || !sides.sign || cut_at_sign(ctx, sides.rest, SLASHES, false).sign)
    fail_at(
        ctx, (Place){0},
        "Write a move as “a, Z / AZ”: what it reads, pops and pushes, with %s for nothing. Give "
        "each move its own line.",
        ctx->conventions.empty_word);
  json_object(json, NULL);
  end_move(json, format(ctx, "%s, %s", or_nothing(reads.front), or_nothing(reads.rest)),
           or_nothing(sides.rest));
}

const Editing pda_editing = {"PDA", sketch_pda, read_pda_move};
