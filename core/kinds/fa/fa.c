#include "kinds/fa/fa.h"

#include <stdlib.h>

int fa_add_state(Context *ctx, Fa *fa, const char *name, bool accept) {
  if (fa_state_count(fa) >= LIMIT_STATES)
    fail_limit(ctx, "states", LIMIT_STATES);
  PUSH(ctx, &fa->names, name);
  PUSH(ctx, &fa->accept, accept);
  return fa_state_count(fa) - 1;
}

void fa_add_move(Context *ctx, Fa *fa, int from, int symbol, int to) {
  if (spend(ctx, 2))
    PUSH(ctx, &fa->moves, (Move){from, symbol, to});
}

void fa_add_moves_of(Context *ctx, Fa *fa, const Fa *part, int offset) {
  for (int i = 0; i < part->moves.count; i++) {
    Move move = part->moves.items[i];
    fa_add_move(ctx, fa, offset + move.from, move.symbol, offset + move.to);
  }
}

Fa *fa_with_states_of(Context *ctx, const Fa *fa) {
  Fa *copy = NEW(ctx, Fa);
  copy->start = fa->start;
  for (int state = 0; state < fa_state_count(fa); state++)
    fa_add_state(ctx, copy, fa->names.items[state], fa->accept.items[state]);
  return copy;
}

static int compare_moves(const void *left, const void *right) {
  const Move *a = left, *b = right;
  if (a->from != b->from)
    return a->from - b->from;
  return a->symbol != b->symbol ? a->symbol - b->symbol : a->to - b->to;
}

static bool in_order(Moves moves) {
  for (int i = 1; i < moves.count; i++)
    if (compare_moves(&moves.items[i - 1], &moves.items[i]) > 0)
      return false;
  return true;
}

Fa *fa_finish(Context *ctx, Fa *fa) {
  Moves *moves = &fa->moves;
  if (!spend(ctx, moves->count))
    return NULL;
  if (!in_order(*moves)) {
    if (!spend(ctx, (int64_t)moves->count * 40))
      return NULL;
    qsort(moves->items, (size_t)moves->count, sizeof(Move), compare_moves);
  }
  if (!moves->items)
    moves->items = NEW(ctx, Move); // so that views never start from NULL
  fa->first_move = NEW_ARRAY(ctx, int, fa_state_count(fa) + 1);
  int kept = 0;
  for (int i = 0; i < moves->count; i++)
    if (!kept || compare_moves(&moves->items[kept - 1], &moves->items[i]) != 0) {
      moves->items[kept++] = moves->items[i];
      fa->first_move[moves->items[i].from + 1]++;
    }
  moves->count = kept;
  for (int state = 0; state < fa_state_count(fa); state++)
    fa->first_move[state + 1] += fa->first_move[state];
  return fa;
}

const char *fa_name(Context *ctx, const Fa *fa, int state) {
  // Kept, or a name would be built again for every move that mentions it.
  if (!fa->names.items[state])
    fa->names.items[state] = format(ctx, "q%d", state);
  return fa->names.items[state];
}

Names fa_names(Context *ctx, const Fa *fa) {
  Names names = {0};
  for (int state = 0; state < fa_state_count(fa); state++)
    names_add(ctx, &names, fa_name(ctx, fa, state));
  return names;
}

Moves fa_moves(const Fa *fa, int state) {
  int count = fa->first_move[state + 1] - fa->first_move[state];
  return (Moves){fa->moves.items + fa->first_move[state], count, count};
}

Moves fa_moves_on(const Fa *fa, int state, int symbol) {
  Moves all = fa_moves(fa, state);
  int low = 0, count = 0;
  for (int high = all.count; low < high;) {
    int middle = (low + high) / 2;
    if (all.items[middle].symbol < symbol)
      low = middle + 1;
    else
      high = middle;
  }
  while (low + count < all.count && all.items[low + count].symbol == symbol)
    count++;
  return (Moves){all.items + low, count, count};
}

Ints fa_targets(Context *ctx, const Fa *fa, int state, int symbol) {
  Moves moves = fa_moves_on(fa, state, symbol);
  Ints targets = {0};
  for (int i = 0; i < moves.count; i++)
    PUSH(ctx, &targets, moves.items[i].to);
  return targets;
}

Ints fa_accepting(Context *ctx, const Fa *fa, Ints states) {
  Ints accepting = {0};
  for (int i = 0; i < states.count; i++)
    if (fa->accept.items[states.items[i]])
      PUSH(ctx, &accepting, states.items[i]);
  return accepting;
}

Ints fa_all_accepting(Context *ctx, const Fa *fa) {
  return ints_where(ctx, fa->accept, true);
}

bool fa_has_epsilon(const Fa *fa) {
  for (int i = 0; i < fa->moves.count; i++)
    if (fa->moves.items[i].symbol == EPSILON)
      return true;
  return false;
}

bool fa_is_deterministic(const Fa *fa) {
  for (int i = 1; i < fa->moves.count; i++) {
    Move before = fa->moves.items[i - 1], move = fa->moves.items[i];
    if (before.from == move.from && before.symbol == move.symbol)
      return false;
  }
  return !fa_has_epsilon(fa);
}

bool fa_is_complete(const Context *ctx, const Fa *fa) {
  return fa->moves.count == (int64_t)fa_state_count(fa) * symbol_count(ctx) &&
         fa_is_deterministic(fa);
}
