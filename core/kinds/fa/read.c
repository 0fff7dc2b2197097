#include "kinds/fa/draft.h"
#include "reading/rule_list.h"

// `seen` holds the (state, symbol) pairs that have a move already, and `earlier` their targets.
static bool check_deterministic(Context *ctx, const FaDraft *draft, DraftMove move, Ints targets,
                                Interner *seen, Ints *earlier) {
  const char *fix = "Change that, or change the first line to “nfa”.";
  if (move.symbol == EPSILON)
    return fail_at(ctx, place_of(move.targets), "A DFA has no %s-moves. %s",
                   ctx->conventions.empty_word, fix);
  int pair = intern_ints(ctx, seen, (Ints){(int[]){move.from, move.symbol}, 2, 2});
  if (pair == earlier->count)
    PUSH(ctx, earlier, targets.items[0]);
  if (targets.count == 1 && earlier->items[pair] == targets.items[0])
    return true;
  return fail_at(ctx, place_of(move.targets), "In a DFA, %s can have only one move on %s. %s",
                 names_get(&draft->states.names, move.from), names_get(ctx->alphabet, move.symbol),
                 fix);
}

Fa *fa_from_draft(Context *ctx, const FaDraft *draft, FaClaim claim) {
  Fa *fa = NEW(ctx, Fa);
  fa->start = draft->start;
  fa->declared_nfa = claim == CLAIMS_NFA;
  for (int state = 0; state < names_count(&draft->states.names); state++)
    fa_add_state(ctx, fa, names_get(&draft->states.names, state), false);
  for (int i = 0; i < draft->accepting.count; i++)
    fa->accept.items[draft->accepting.items[i]] = true;

  Ints targets = {0}, earlier = {0};
  Interner seen = {0};
  for (int i = 0; i < draft->moves.count; i++) {
    DraftMove move = draft->moves.items[i];
    if (!roster_read_set(ctx, &draft->states, move.targets, &targets))
      return NULL;
    if (claim == CLAIMS_DFA && targets.count &&
        !check_deterministic(ctx, draft, move, targets, &seen, &earlier))
      return NULL;
    for (int t = 0; t < targets.count; t++)
      fa_add_move(ctx, fa, move.from, move.symbol, targets.items[t]);
  }
  if (!draft->accepting.count)
    warn_at(ctx, (Place){0}, "No state is marked as accepting, so no word is accepted.");
  return fa_finish(ctx, fa);
}

bool read_fa_draft(Context *ctx, const char *text, FaDraft *draft) {
  TokenLines lines = {0};
  return tokenize(ctx, text, &lines) && draft_from_lines(ctx, lines, draft);
}

bool draft_from_lines(Context *ctx, TokenLines lines, FaDraft *draft) {
  *draft = (FaDraft){.start = -1, .is_table = !is_rule_list(lines)};
  return draft->is_table ? draft_from_table(ctx, lines, draft)
                         : draft_from_rules(ctx, lines, draft);
}

Fa *read_fa(Context *ctx, const char *text, FaClaim claim) {
  FaDraft draft;
  return read_fa_draft(ctx, text, &draft) ? fa_from_draft(ctx, &draft, claim) : NULL;
}
