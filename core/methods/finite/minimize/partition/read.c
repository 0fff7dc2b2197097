// Cuts lines into rounds and blocks. Blocks stand in brackets, between bars, or set apart by gaps;
// a round may also have a line for each block.
#include "methods/finite/minimize/partition/written.h"
#include "sheets/automata/written_fa.h"

static bool names_states(Merging *m, Tokens term) {
  Ints members = {0};
  return merging_state(m, term) >= 0 ||
         (is_state_set(m->ctx, &m->states, term, &members) && members.count);
}

static bool holds_words(Merging *m, Tokens tokens) {
  for (int i = 0; i < tokens.count; i++)
    if (merging_is_word(m, (Tokens){tokens.items + i, 1}))
      return true;
  return false;
}

// Whether a sentence about the blocks before begins here.
static bool is_reason(Merging *m, Tokens term, Tokens rest) {
  return holds_words(m, term) && !is_keyword(term, 0, "and") && kind_at(rest, 0) != TOKEN_EQUALS &&
         kind_at(rest, 1) != TOKEN_EQUALS && (rest.count || kind_at(term, 0) == TOKEN_OPEN);
}

// Whatever is no state is a label or a remark, and so is whatever comes before an equals sign.
static TokenLines bracketed_blocks(Merging *m, Tokens line) {
  TokenLines blocks = {0};
  for (bool in_label = false; line.count && !failed(m->ctx);) {
    Tokens term = take_term(&line);
    if (blocks.count && is_reason(m, term, line))
      return blocks.count > 1 ? blocks : (TokenLines){0};
    bool is_block =
        kind_at(term, 0) == TOKEN_OPEN ? !holds_words(m, term) : !in_label && names_states(m, term);
    if (kind_at(line, 0) == TOKEN_EQUALS && !(kind_at(term, 0) == TOKEN_OPEN && blocks.count))
      continue;
    if (kind_at(term, 0) == TOKEN_OPEN && kind_at(term, 1) == TOKEN_OPEN && !blocks.count)
      blocks = bracketed_blocks(m, term_inside(term));
    else if (is_block)
      PUSH(m->ctx, &blocks, term);
    in_label = !is_block && !blocks.count && kind_at(term, 0) == TOKEN_NAME;
  }
  return blocks;
}

// With `joins`, states that a comma or a single space joins are one block.
static TokenLines spaced_blocks(Context *ctx, Tokens line, bool joins) {
  TokenLines blocks = {0};
  bool has_commas = has_kind(line, TOKEN_COMMA);
  for (int i = 0; i < line.count; i++) {
    const Token *token = &line.items[i];
    if (token->kind == TOKEN_COMMA)
      continue;
    Tokens *last = blocks.count ? &blocks.items[blocks.count - 1] : NULL;
    if (last && joins &&
        (has_commas ? token[-1].kind == TOKEN_COMMA
                    : !token->tabs_before && token->place.column == place_after(*last).column + 1))
      last->count = (int)(token - last->items) + 1;
    else
      PUSH(ctx, &blocks, (Tokens){token, 1});
  }
  return blocks;
}

// None for a title, or for "P3 = P2".
static TokenLines blocks_of(Merging *m, Tokens line) {
  Context *ctx = m->ctx;
  if (merging_is_move(m, line))
    return (TokenLines){0};
  if (line.count > 2 && is_keyword(line, 0, "round step pass") && !has_kind(line, TOKEN_EQUALS))
    take_count(&line, 2);
  if (has_kind(line, TOKEN_OPEN))
    return bracketed_blocks(m, line);
  bool labelled = has_kind(line, TOKEN_EQUALS);
  bool is_one_block = is_keyword(line, 0, "accepting rejecting final non-final non-accepting");
  line = labelled ? split_at(ctx, line, TOKEN_EQUALS).items[1] : line;
  bool has_state = false;
  for (int i = 0; i < line.count; i++)
    has_state |= names_states(m, (Tokens){line.items + i, 1});
  if (has_state && has_kind(line, TOKEN_BAR))
    while (holds_words(m, line) && spend(ctx, line.count))
      line.count--;
  if (!has_state || holds_words(m, line) || is_keyword(line, 1, "≡ ~"))
    return (TokenLines){0};
  if (has_kind(line, TOKEN_BAR) || has_kind(line, TOKEN_SEMICOLON))
    return split_at(ctx, line, has_kind(line, TOKEN_BAR) ? TOKEN_BAR : TOKEN_SEMICOLON);
  TokenLines blocks = spaced_blocks(ctx, line, true);
  return blocks.count > 1 || is_one_block ? blocks : spaced_blocks(ctx, line, false);
}

// Returns a state that the round already has, or -1 once the block is added.
static int add_block(Merging *m, Round *round, Tokens block) {
  Ints members = {0};
  merging_set(m, block, &members);
  for (int i = 0; i < members.count; i++)
    if (round->block_of[members.items[i]])
      return members.items[i];
  PUSH(m->ctx, &round->blocks, block);
  for (int i = 0; i < members.count; i++)
    round->block_of[members.items[i]] = round->blocks.count;
  return -1;
}

WrittenRounds read_rounds(Merging *m) {
  Context *ctx = m->ctx;
  WrittenRounds rounds = {0};
  for (int i = 0; i < m->search.count && spend(ctx, fa_state_count(m->fa)); i++) {
    Tokens line = m->search.items[i];
    TokenLines blocks = blocks_of(m, line);
    Round *last = rounds.count ? &rounds.items[rounds.count - 1] : NULL;
    for (int at = 0; last && !blocks.count && at < line.count; at++)
      last->is_called_stable |=
          (kind_at(line, line.count - 2) == TOKEN_EQUALS && !merging_is_move(m, line)) ||
          (is_keyword(line, at, "stop stable change") && !is_keyword(line, at - 1, "not"));
    if (!blocks.count ||
        (last && last->by_lines && blocks.count == 1 && add_block(m, last, blocks.items[0]) < 0))
      continue;
    Round round = {.line = line,
                   .block_of = NEW_ARRAY(ctx, int, fa_state_count(m->fa)),
                   .by_lines = blocks.count == 1,
                   .is_sentence = holds_words(m, line) && !has_kind(line, TOKEN_EQUALS) &&
                                  !is_keyword(line, 0, "round step pass"),
                   .twice = -1};
    for (int block = 0; block < blocks.count && round.twice < 0; block++)
      round.twice = add_block(m, &round, blocks.items[block]);
    PUSH(ctx, &rounds, round);
  }
  return rounds;
}
