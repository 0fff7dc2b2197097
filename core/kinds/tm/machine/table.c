// Looking moves up.
#include "kinds/tm/machine/table.h"

enum { MOST_DENSE_CELLS = 1 << 20 };

static int dense_index(const TmTable *table, int state, const int *symbols) {
  for (int tape = 0; tape < table->tm->tapes; tape++)
    state = state * table->symbols.count + symbols[tape];
  return state;
}

int tm_find_move(const TmTable *table, int state, const int *symbols) {
  if (table->dense)
    return table->dense[dense_index(table, state, symbols)];
  int key[1 + MOST_TAPES] = {state}, tapes = table->tm->tapes;
  for (int tape = 0; tape < tapes; tape++)
    key[1 + tape] = symbols[tape];
  int situation =
      names_find_part(&table->situations, (const char *)key, (1 + tapes) * (int)sizeof(int));
  return situation < 0 ? NO_MOVE : table->first_move.items[situation];
}

static TmQuickMove quick_move(const TmTable *table, int number) {
  const TmMove *move = number == NO_MOVE ? NULL : &table->moves.items[number];
  if (!move || move->is_choice || table->states.items[move->from].accept)
    return (TmQuickMove){.shift = QUICK_STOP};
  return (TmQuickMove){move->to * table->symbols.count, tm_rule_of(table, number)->shift[0],
                       move->write[0]};
}

void tm_index_moves(Context *ctx, TmTable *table) {
  int64_t size = table->states.count;
  for (int tape = 0; tape < table->tm->tapes && size <= MOST_DENSE_CELLS; tape++)
    size *= table->symbols.count;
  if (size > MOST_DENSE_CELLS || !spend(ctx, size))
    return;
  table->dense = NEW_ARRAY(ctx, int, size);
  for (int i = 0; i < size; i++)
    table->dense[i] = NO_MOVE;
  for (int i = 0; i < table->first_move.count; i++) {
    const int *key = interned_ints(&table->situations, i).items;
    table->dense[dense_index(table, key[0], key + 1)] = table->first_move.items[i];
  }
  if (table->tm->tapes > 1)
    return;
  table->quick = NEW_ARRAY(ctx, TmQuickMove, size);
  for (int i = 0; i < size; i++)
    table->quick[i] = quick_move(table, table->dense[i]);
}

static bool has_name(Context *ctx, const Tm *tm, TmTerm state, const char *name) {
  return same(tm_term_text(ctx, tm, state, NULL), name) ||
         (state.count && same(state.parts[0].name, name));
}

static bool goes_by(Context *ctx, const TmTable *table, TmState state, const char *name) {
  const Tm *tm = table->tm;
  if (same(state.name, name) || has_name(ctx, tm, state.term, name) ||
      has_name(ctx, tm, tm->nodes.items[state.node].label, name))
    return true;
  // A calling state takes no move of its own, so it is reached at the start of its subroutine.
  int node = state.node;
  for (TmFrame frame = table->frames.items[state.frame]; frame.depth && tm->nodes.items[node].start;
       frame = table->frames.items[frame.parent]) {
    if (same(tm->routines.items[frame.routine].name, name) || has_name(ctx, tm, frame.caller, name))
      return true;
    node = frame.node;
  }
  return false;
}

const bool *tm_states_named(Context *ctx, const TmTable *table, const char *name) {
  bool *named = NEW_ARRAY(ctx, bool, table->states.count), any = false;
  for (int state = 0; state < table->states.count && spend(ctx, 40); state++) {
    named[state] = goes_by(ctx, table, table->states.items[state], name);
    any = any || named[state];
  }
  return any ? named : NULL;
}
