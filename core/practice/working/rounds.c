// Partition refinement, a round to a line. A round is right if it keeps the splits made so far and
// parts only states that some word tells apart, so blocks may be split in any order.
#include "practice/working/merging.h"
#include "regular/fa_text.h"

typedef struct {
  Tokens line;
  TokenLines blocks;
  int *block_of; // each state's, plus one; 0 if it is left out
} Round;

// The part of the line that lists the blocks. Empty for a title, or for "P3 = P2".
static Tokens without_label(Merging *m, Tokens line) {
  Ints members = {0};
  if (has_kind(line, TOKEN_EQUALS)) {
    TokenLines parts = split_at(m->ctx, line, TOKEN_EQUALS);
    for (int i = 1; i < parts.count; i++)
      if (parts.items[i].count > 1 ||
          (parts.items[i].count && is_state_set(m->ctx, &m->states, parts.items[i], &members)))
        return parts.items[i];
    return (Tokens){0};
  }
  if (has_kind(line, TOKEN_OPEN) && kind_at(line, 0) == TOKEN_NAME &&
      !is_state_set(m->ctx, &m->states, (Tokens){line.items, 1}, &members))
    while (kind_at(line, 0) != TOKEN_OPEN)
      take_count(&line, 1);
  return line;
}

static TokenLines blocks_of(Merging *m, Tokens line) {
  Tokens rest = line, first = take_term(&rest);
  if (!rest.count && kind_at(first, 0) == TOKEN_OPEN && kind_at(first, 1) == TOKEN_OPEN)
    line = term_inside(first);
  if (!has_kind(line, TOKEN_OPEN) && (has_kind(line, TOKEN_BAR) || has_kind(line, TOKEN_SEMICOLON)))
    return split_at(m->ctx, line, has_kind(line, TOKEN_BAR) ? TOKEN_BAR : TOKEN_SEMICOLON);
  TokenLines blocks = {0};
  while (line.count) {
    Tokens term = take_term(&line);
    if (starts_name(term))
      PUSH(m->ctx, &blocks, term);
  }
  return blocks;
}

static Place block_place(const Round *round, int state) {
  return place_of(round->blocks.items[round->block_of[state] - 1]);
}

static Finding read_round(Merging *m, Round *round) {
  Context *ctx = m->ctx;
  round->blocks = blocks_of(m, round->line);
  round->block_of = NEW_ARRAY(ctx, int, fa_state_count(m->fa));
  for (int block = 0; block < round->blocks.count; block++) {
    Ints members = {0};
    merging_set(m, round->blocks.items[block], &members);
    for (int i = 0; i < members.count; i++) {
      int state = members.items[i];
      if (round->block_of[state])
        return found_wrong(ctx, place_of(round->blocks.items[block]),
                           "%s is in this round twice. Each state is in just one block.",
                           state_text(ctx, m->fa, state));
      round->block_of[state] = block + 1;
    }
  }
  for (int state = 0; state < fa_state_count(m->fa) && !failed(ctx); state++)
    if (m->needed[state] && !round->block_of[state])
      return found_wrong(ctx, place_of(round->line), "%s is in no block of this round.",
                         state_text(ctx, m->fa, state));
  return (Finding){0};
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
  for (int i = 0; i < m->search.count && spend(m->ctx, fa_state_count(m->fa)); i++) {
    Tokens line = m->search.items[i];
    Round round = {.line = without_label(m, line)};
    if (!round.line.count) {
      repeated |= kind_at(line, line.count - 1) == TOKEN_NAME;
      continue;
    }
    Finding fault = read_round(m, &round);
    fault = fault.say ? fault : scan_pairs(m, &round, &last);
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
  if (open.say && (repeated || m->has_dfa))
    return found_wrong(m->ctx, open.place, "You stop too early. %s", open.say);
  return open;
}

Finding check_rounds(Context *ctx, const Sheet *sheet) {
  return check_merging(ctx, sheet, judge_rounds);
}
