#include "kinds/fa/closure.h"

Closer closer_new(Context *ctx, const Fa *fa) {
  return (Closer){ctx, fa, NEW_ARRAY(ctx, int, fa_state_count(fa)), 0};
}

static bool first_sight(Closer *closer, int state) {
  bool is_new = closer->seen_in[state] != closer->round;
  closer->seen_in[state] = closer->round;
  return is_new;
}

static void drop_repeats(Closer *closer, Ints *states) {
  closer->round++;
  int kept = 0;
  for (int i = 0; i < states->count; i++)
    if (first_sight(closer, states->items[i]))
      states->items[kept++] = states->items[i];
  spend(closer->ctx, states->count + 1);
  states->count = kept;
}

void close_in_place(Closer *closer, Ints *states) {
  drop_repeats(closer, states);
  int64_t followed = 0;
  for (int i = 0; i < states->count; i++) {
    Moves moves = fa_moves(closer->fa, states->items[i]);
    for (int m = 0; m < moves.count && moves.items[m].symbol == EPSILON; m++, followed++)
      if (first_sight(closer, moves.items[m].to))
        PUSH(closer->ctx, states, moves.items[m].to);
  }
  ints_sort(*states);
  spend(closer->ctx, followed + (int64_t)states->count * (states->count > 64 ? 16 : 1));
}

Ints closure_of(Closer *closer, Ints states) {
  Ints closure = ints_copy(closer->ctx, states);
  close_in_place(closer, &closure);
  return closure;
}

Ints move_of(Closer *closer, Ints states, int symbol) {
  Ints targets = {0};
  for (int i = 0; i < states.count && spend(closer->ctx, 4); i++) {
    Moves moves = fa_moves_on(closer->fa, states.items[i], symbol);
    for (int m = 0; m < moves.count; m++)
      PUSH(closer->ctx, &targets, moves.items[m].to);
  }
  drop_repeats(closer, &targets);
  ints_sort(targets);
  return targets;
}
