#include "regular/hopcroft.h"

// Each block is a run of `states`. Marked members are swapped to the front of their run.
typedef struct {
  int *states, *position, *block_of;
  int *begin, *end, *marked;
  int count;
  Ints touched; // blocks with a marked member
} Blocks;

// For each state and symbol, the states that move there on that symbol.
typedef struct {
  int *first, *sources;
} Inverse;

static Inverse invert(Context *ctx, const Dfa *dfa) {
  int moves = dfa->next.count, symbols = dfa->symbol_count;
  Inverse inverse = {NEW_ARRAY(ctx, int, moves + 1), NEW_ARRAY(ctx, int, moves)};
  for (int move = 0; move < moves; move++)
    inverse.first[dfa->next.items[move] * symbols + move % symbols]++;
  for (int i = 0; i < moves; i++)
    inverse.first[i + 1] += inverse.first[i];
  for (int move = 0; move < moves; move++)
    inverse.sources[--inverse.first[dfa->next.items[move] * symbols + move % symbols]] =
        move / symbols;
  return inverse;
}

static void mark_state(Context *ctx, Blocks *blocks, int state) {
  int block = blocks->block_of[state], front = blocks->begin[block] + blocks->marked[block];
  if (!blocks->marked[block]++)
    PUSH(ctx, &blocks->touched, block);
  int displaced = blocks->states[front];
  blocks->states[blocks->position[state]] = displaced;
  blocks->position[displaced] = blocks->position[state];
  blocks->states[front] = state;
  blocks->position[state] = front;
}

// The smaller half becomes the new block, and only new blocks are used as splitters.
static void split_touched(Blocks *blocks) {
  for (int i = 0; i < blocks->touched.count; i++) {
    int block = blocks->touched.items[i], cut = blocks->begin[block] + blocks->marked[block];
    blocks->marked[block] = 0;
    if (cut == blocks->end[block])
      continue;
    int added = blocks->count++;
    bool front_is_smaller = cut - blocks->begin[block] <= blocks->end[block] - cut;
    blocks->begin[added] = front_is_smaller ? blocks->begin[block] : cut;
    blocks->end[added] = front_is_smaller ? cut : blocks->end[block];
    *(front_is_smaller ? &blocks->begin[block] : &blocks->end[block]) = cut;
    for (int at = blocks->begin[added]; at < blocks->end[added]; at++)
      blocks->block_of[blocks->states[at]] = added;
  }
  blocks->touched.count = 0;
}

static void split_by(Context *ctx, Blocks *blocks, Inverse inverse, int symbols, Ints splitter) {
  for (int symbol = 0; symbol < symbols && spend(ctx, splitter.count * 2); symbol++) {
    for (int i = 0; i < splitter.count; i++) {
      const int *first = &inverse.first[splitter.items[i] * symbols + symbol];
      for (int source = first[0]; source < first[1]; source++)
        mark_state(ctx, blocks, inverse.sources[source]);
    }
    split_touched(blocks);
  }
}

Ints dfa_classes(Context *ctx, const Dfa *dfa) {
  int states = dfa_state_count(dfa);
  if (!afford(ctx, (int64_t)dfa->next.count * 2 + states * 8, sizeof(int)))
    return (Ints){0};
  Inverse inverse = invert(ctx, dfa);
  Blocks blocks = {.states = ints_range(ctx, states).items,
                   .position = ints_range(ctx, states).items,
                   .block_of = NEW_ARRAY(ctx, int, states),
                   .begin = NEW_ARRAY(ctx, int, states),
                   .end = NEW_ARRAY(ctx, int, states),
                   .marked = NEW_ARRAY(ctx, int, states),
                   .count = 1};
  blocks.end[0] = states;
  for (int state = 0; state < states; state++)
    if (dfa->accept.items[state])
      mark_state(ctx, &blocks, state);
  split_touched(&blocks);

  Ints splitter = {0}; // a copy, as the block may split while it is in use
  for (int block = 1; block < blocks.count && !failed(ctx); block++) {
    splitter.count = 0;
    for (int at = blocks.begin[block]; at < blocks.end[block]; at++)
      PUSH(ctx, &splitter, blocks.states[at]);
    split_by(ctx, &blocks, inverse, dfa->symbol_count, splitter);
  }

  int *number_plus_one = NEW_ARRAY(ctx, int, blocks.count), found = 0;
  for (int state = 0; state < states; state++) {
    int *number = &number_plus_one[blocks.block_of[state]];
    *number = *number ? *number : ++found;
    blocks.block_of[state] = *number - 1;
  }
  return failed(ctx) ? (Ints){0} : (Ints){blocks.block_of, states, states};
}

Dfa *dfa_minimal(Context *ctx, const Dfa *dfa) {
  Ints classes = dfa_classes(ctx, dfa);
  if (!classes.count)
    return NULL;
  Dfa *minimal = NEW(ctx, Dfa);
  minimal->symbol_count = dfa->symbol_count;
  int *number_plus_one = NEW_ARRAY(ctx, int, classes.count);
  Ints chosen = ints_of(ctx, dfa->start); // one member of each class that can be reached
  number_plus_one[classes.items[dfa->start]] = 1;
  for (int i = 0; i < chosen.count && spend(ctx, dfa->symbol_count); i++) {
    PUSH(ctx, &minimal->accept, dfa->accept.items[chosen.items[i]]);
    for (int symbol = 0; symbol < dfa->symbol_count; symbol++) {
      int target = dfa_next(dfa, chosen.items[i], symbol);
      int *number = &number_plus_one[classes.items[target]];
      if (!*number) {
        PUSH(ctx, &chosen, target);
        *number = chosen.count;
      }
      PUSH(ctx, &minimal->next, *number - 1);
    }
  }
  return failed(ctx) ? NULL : minimal;
}
