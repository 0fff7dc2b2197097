#include "methods/finite/minimize/partition/partition.h"

static Ints first_round(Context *ctx, const Dfa *dfa) {
  Ints blocks = {0};
  for (int state = 0; state < dfa_state_count(dfa); state++)
    PUSH(ctx, &blocks, dfa->accept.items[state] != dfa->accept.items[0]);
  return blocks;
}

// States share a new block if they have one signature: their own block, then their targets'.
static Ints refine(Context *ctx, const Dfa *dfa, Ints blocks) {
  Interner signatures = {0};
  Ints refined = {0}, signature = ints_range(ctx, dfa->symbol_count + 1);
  for (int state = 0; state < blocks.count && spend(ctx, signature.count + 4); state++) {
    signature.items[0] = blocks.items[state];
    for (int symbol = 0; symbol < dfa->symbol_count; symbol++)
      signature.items[symbol + 1] = blocks.items[dfa_next(dfa, state, symbol)];
    PUSH(ctx, &refined, intern_ints(ctx, &signatures, signature));
  }
  return refined;
}

Rounds partition_rounds(Context *ctx, const Dfa *dfa) {
  Rounds rounds = {0};
  Ints before = {0}, blocks = first_round(ctx, dfa);
  while (!failed(ctx) && !ints_equal(blocks, before)) {
    PUSH(ctx, &rounds, blocks);
    before = blocks;
    blocks = refine(ctx, dfa, before);
  }
  return rounds;
}
