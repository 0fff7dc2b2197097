#include "kinds/fa/text.h"

#include "kinds/fa/closure.h"

const char *state_text(Context *ctx, const Fa *fa, int state) {
  return as_name(ctx, fa_name(ctx, fa, state));
}

const char *states_text(Context *ctx, const Fa *fa, Ints states) {
  Strings names = {0};
  for (int i = 0; i < states.count; i++)
    PUSH(ctx, &names, state_text(ctx, fa, states.items[i]));
  return join_and(ctx, names);
}

const char *any_state_text(Context *ctx, const Fa *fa, Ints states) {
  if (states.count == 2)
    return format(ctx, "%s or %s", state_text(ctx, fa, states.items[0]),
                  state_text(ctx, fa, states.items[1]));
  return format(ctx, "%s%s", states.count > 2 ? "any of " : "", states_text(ctx, fa, states));
}

const char *set_name(Context *ctx, const Fa *fa, Ints states) {
  Text text = {0};
  for (int i = 0; i < states.count && spend(ctx, 4); i++) {
    text_add(ctx, &text, i ? "," : "{");
    text_add(ctx, &text, fa_name(ctx, fa, states.items[i]));
  }
  text_add(ctx, &text, states.count ? "}" : "∅");
  return text_string(&text);
}

const char *set_text(Context *ctx, const Fa *fa, Ints states) {
  return as_name(ctx, set_name(ctx, fa, states));
}

const char *goes_text(Context *ctx, const Fa *fa, int state, int symbol) {
  Ints targets = fa_targets(ctx, fa, state, symbol);
  const char *name = state_text(ctx, fa, state);
  if (!targets.count)
    return format(ctx, "%s has no move", name);
  if (targets.count == 1 && targets.items[0] == state)
    return format(ctx, "%s stays at %s", name, name);
  return format(ctx, "%s goes to %s", name, states_text(ctx, fa, targets));
}

const char *both_go_text(Context *ctx, const Fa *fa, int p, int q, int symbol) {
  return format(ctx, "On %s, %s and %s", symbol_text(ctx, symbol), goes_text(ctx, fa, p, symbol),
                goes_text(ctx, fa, q, symbol));
}

const char *all_go_text(Context *ctx, const Fa *fa, Ints states, int symbol) {
  Strings clauses = {0};
  Ints stuck = {0};
  bool forks = false;
  for (int i = 0; i < states.count; i++) {
    int count = fa_moves_on(fa, states.items[i], symbol).count;
    forks = forks || count > 1;
    if (count)
      PUSH(ctx, &clauses, goes_text(ctx, fa, states.items[i], symbol));
    else
      PUSH(ctx, &stuck, states.items[i]);
  }
  if (stuck.count > 3)
    PUSH(ctx, &clauses,
         stuck.count < states.count ? "the others have no move" : "no member has a move");
  else if (stuck.count)
    PUSH(ctx, &clauses,
         format(ctx, "%s %s no move", states_text(ctx, fa, stuck),
                stuck.count > 1 ? "have" : "has"));
  // "q1 goes to q2 and q3 and q4 goes to q0" would trip the reader.
  return forks || stuck.count > 1 ? join(ctx, clauses, "; ") : join_and(ctx, clauses);
}

const char *closure_adds_text(Context *ctx, const Fa *fa, Ints states, Ints closed) {
  Ints added = ints_without(ctx, closed, states);
  if (!added.count)
    return NULL;
  return format(ctx, "%s-moves add %s", ctx->conventions.empty_word, states_text(ctx, fa, added));
}

// One of `from` that has a move to `state` on the symbol, or -1.
static int source_of(Context *ctx, const Fa *fa, Ints from, int symbol, int state) {
  for (int i = 0; i < from.count; i++)
    if (ints_has(fa_targets(ctx, fa, from.items[i], symbol), state))
      return from.items[i];
  return -1;
}

// One of `from` whose closure holds `state`, or -1.
static int closure_source(Context *ctx, const Fa *fa, Ints from, int state) {
  Closer closer = closer_new(ctx, fa);
  for (int i = 0; i < from.count && !failed(ctx); i++)
    if (ints_has(closure_of(&closer, ints_of(ctx, from.items[i])), state))
      return from.items[i];
  return -1;
}

const char *wrong_closure_text(Context *ctx, const Fa *fa, Ints from, int state) {
  const char *name = state_text(ctx, fa, state), *empty = ctx->conventions.empty_word;
  if (ints_has(from, state))
    return format(ctx, "A state is always in its own closure, and %s is missing.", name);
  int source = closure_source(ctx, fa, from, state);
  if (source < 0)
    return format(ctx, "No chain of %s-moves leads from %s to %s, so it does not belong.", empty,
                  from.count == 1 ? state_text(ctx, fa, from.items[0]) : set_text(ctx, fa, from),
                  name);
  return format(ctx, "%s reaches %s by %s-moves alone, and %s is missing.",
                state_text(ctx, fa, source), name, empty, name);
}

const char *wrong_target_text(Context *ctx, const Fa *fa, Ints from, int symbol, int state) {
  const char *name = state_text(ctx, fa, state), *on = symbol_text(ctx, symbol);
  const char *empty = ctx->conventions.empty_word;
  if (!from.count)
    return format(ctx, "The empty set has no state to move from, so nothing can reach %s.", name);
  int source = source_of(ctx, fa, from, symbol, state);
  if (source >= 0)
    return format(ctx, "%s goes to %s on %s, and %s is missing.", state_text(ctx, fa, source), name,
                  on, name);
  Closer closer = closer_new(ctx, fa);
  int between = closure_source(ctx, fa, move_of(&closer, from, symbol), state);
  if (between >= 0)
    return format(ctx,
                  "%s goes to %s on %s, and %s-moves lead on from there to %s, which is missing.",
                  state_text(ctx, fa, source_of(ctx, fa, from, symbol, between)),
                  state_text(ctx, fa, between), on, empty, name);
  const char *even_so =
      fa_has_epsilon(fa) ? format(ctx, ", even with %s-moves afterwards", empty) : "";
  if (from.count == 1)
    return format(ctx, "%s does not go to %s on %s%s, so %s does not belong.",
                  state_text(ctx, fa, from.items[0]), name, on, even_so, name);
  return format(ctx, "No state in %s goes to %s on %s%s, so %s does not belong.",
                set_text(ctx, fa, from), name, on, even_so, name);
}
