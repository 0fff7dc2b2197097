// Partition refinement, a round to a line. A round is right if it keeps the splits made so far and
// parts only states that some word tells apart, so blocks may be split in any order.
#include "practice/working/rounds.h"

#include "regular/fa_text.h"

static Place block_place(const Round *round, int state) {
  return place_of(round->blocks.items[round->block_of[state] - 1]);
}

static int missing_state(const Merging *m, const Round *round) {
  for (int state = 0; state < fa_state_count(m->fa); state++)
    if (m->needed[state] && !round->block_of[state])
      return state;
  return -1;
}

// A first round may have all the states in one block.
static Finding pair_fault(Merging *m, const Round *round, const Round *before, int p, int q) {
  Context *ctx = m->ctx;
  if (round->block_of[p] != round->block_of[q]) {
    if (m->classes.items[p] != m->classes.items[q])
      return (Finding){0};
    return found_wrong(ctx, block_place(round, q),
                       "This round parts two states that belong together: %s.",
                       alike_text(m, p, q));
  }
  if (m->fa->accept.items[p] != m->fa->accept.items[q] &&
      (before->block_of || round->blocks.count > 1))
    return found_wrong(ctx, block_place(round, q), "%s, so they cannot share a block.",
                       one_accepts_text(m, p, q));
  const int *was = before->block_of;
  if (!was || !was[p] || !was[q] || was[p] == was[q])
    return (Finding){0};
  return tell_apart(m,
                    found_wrong(ctx, block_place(round, q),
                                "%s and %s were already apart, and blocks never join again.",
                                state_text(ctx, m->fa, p), state_text(ctx, m->fa, q)),
                    p, q);
}

// Why two states of one block must part now, or NULL.
static const char *split_reason(Merging *m, const Round *round, int p, int q) {
  if (m->fa->accept.items[p] != m->fa->accept.items[q])
    return one_accepts_text(m, p, q);
  for (int symbol = 0; symbol < symbol_count(m->ctx) && spend(m->ctx, 8); symbol++) {
    int r = merging_target(m, p, symbol), s = merging_target(m, q, symbol);
    if (m->classes.items[r] != m->classes.items[s] &&
        (round->block_of[r] != round->block_of[s] || !round->block_of[r]))
      return format(m->ctx, "%s, which are not in one block", pair_goes_text(m, p, q, symbol));
  }
  return NULL;
}

// With `before`, the first fault of the round. Without, the first block that can still be split.
static Finding scan_pairs(Merging *m, const Round *round, const Round *before) {
  for (int q = 0; q < fa_state_count(m->fa); q++)
    for (int p = 0; p < q && round->block_of[q] && spend(m->ctx, 4); p++) {
      Finding fault =
          before && round->block_of[p] ? pair_fault(m, round, before, p, q) : (Finding){0};
      if (fault.say)
        return fault;
      const char *reason =
          !before && round->block_of[p] == round->block_of[q] ? split_reason(m, round, p, q) : NULL;
      if (reason)
        return tell_apart(m,
                          found_unfinished(m->ctx, block_place(round, q),
                                           "This block can still be split. %s.", reason),
                          p, q);
    }
  return (Finding){0};
}

static Finding judge_rounds(Merging *m) {
  Round last = {0};
  bool repeated = false;
  WrittenRounds rounds = read_rounds(m);
  for (int i = 0; i < rounds.count && !failed(m->ctx); i++) {
    Round round = rounds.items[i];
    int missing = missing_state(m, &round);
    if (round.twice >= 0)
      return found_wrong(m->ctx, place_of(round.line), "%s is in two blocks of this round.",
                         state_text(m->ctx, m->fa, round.twice));
    if (missing >= 0 && round.by_lines)
      continue;
    if (missing >= 0)
      return found_wrong(m->ctx, place_of(round.line), "%s is in no block of this round.",
                         state_text(m->ctx, m->fa, missing));
    Finding fault = scan_pairs(m, &round, &last);
    if (fault.say)
      return fault;
    repeated = round.blocks.count == last.blocks.count;
    for (int state = 0; state < fa_state_count(m->fa) && repeated && last.block_of; state++)
      repeated = !round.block_of[state] == !last.block_of[state];
    last = round;
  }
  if (!last.block_of)
    return m->has_dfa
               ? (Finding){0}
               : found_unfinished(m->ctx, (Place){0},
                                  "Begin with two blocks: the accepting states, and the others.");
  Finding open = scan_pairs(m, &last, NULL);
  if (open.say && (repeated || last.is_called_stable || m->has_dfa))
    return found_wrong(m->ctx, open.place, "You stop too early. %s", open.say);
  return open;
}

Finding check_rounds(Context *ctx, const Sheet *sheet) {
  return check_merging(ctx, sheet, judge_rounds);
}
