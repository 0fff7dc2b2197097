// An automaton in the pieces that an editor works with, and its labels: `a, b`.
#include "kinds/fa/draft.h"
#include "kinds/label.h"
#include "words/text.h"

#include <string.h>

static void sketch_fa(Sketch *sketch, const char *text) {
  Context *ctx = sketch->ctx;
  FaDraft draft;
  const Fa *fa =
      read_fa_draft(ctx, text, &draft) ? fa_from_draft(ctx, &draft, CLAIMS_NOTHING) : NULL;
  if (!fa)
    return;
  Routine *routine = add_routines(sketch, 1);
  for (int state = 0; state < fa_state_count(fa) && spend(ctx, 50); state++)
    add_sketched_state(ctx, routine, fa_name(ctx, fa, state), state == fa->start,
                       fa->accept.items[state]);
  const Mention *states = routine->lists[STATES].items;
  Ints targets = {0};
  Interner seen = {0};
  for (int i = 0; i < draft.moves.count && spend(ctx, 50); i++) {
    DraftMove move = draft.moves.items[i];
    const char *symbol = written_symbol(ctx, move.symbol);
    roster_read_set(ctx, &draft.states, move.targets, &targets);
    for (int t = 0; t < targets.count; t++) {
      Ints key = {(int[]){move.from, move.symbol, targets.items[t]}, 3, 3};
      if (intern_ints(ctx, &seen, key) == routine->moves.count)
        PUSH(ctx, &routine->moves,
             (SketchMove){states[move.from], states[targets.items[t]], symbol, "", NULL,
                          symbol_text(ctx, move.symbol), symbol, move.targets.items->place.line});
    }
  }
  json_bool(sketch->json, "isTable", draft.is_table);
  json_string(sketch->json, "table", write_fa(ctx, fa));
}

static void read_symbols(Json *json, const char *line) {
  Context *ctx = json->ctx;
  size_t size = strlen(line);
  if (size > 2 && *line == '{' && line[size - 1] == '}' && !strchr(", ", line[1]))
    line = trimmed(ctx, line + 1, line + size - 1);
  bool is_first = true;
  for (Cut part = {.rest = line}; *part.rest && !failed(ctx);) {
    part = cut_at_sign(ctx, part.rest, ", \t", false);
    const char *symbol = part.front;
    if (!*symbol || (same(symbol, "or") && !is_first && part.sign == ' '))
      continue;
    is_first = false;
    // A sign by itself can only be meant as a symbol.
    if (utf8_length(symbol) == 1 && !spells_empty_word(symbol))
      symbol = quote_if_needed(ctx, symbol);
    else if (cut_at_sign(ctx, symbol, SLASHES, false).sign)
      fail_at(ctx, (Place){0}, "The label of this arrow lists symbols, as in “a, b”.");
    json_object(json, NULL);
    end_move(json, symbol, "");
  }
}

const Editing fa_editing = {"Automaton", sketch_fa, read_symbols};
