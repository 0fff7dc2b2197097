#include "algorithms/automata/hopcroft.h"

// Each block is a run of `states`. Its marked members are swapped to the front, before `unmarked`.
typedef struct {
  int begin, unmarked, end;
} Run;

// What is read together is stored together: large machines wait mostly for memory.
typedef struct {
  int block, position;
} Member;

typedef struct {
  int *states;
  Member *members;
  Run *runs;
  int count;
  int *touched, touched_count; // blocks with a marked member
  int *waiting, waiting_count; // blocks yet to be used as splitters
} Blocks;

// For each state and symbol, the states that move there on that symbol.
typedef struct {
  int *first, *sources;
} Inverse;

static Inverse invert(Context *ctx, const Dfa *dfa) {
  int moves = dfa->next.count, symbols = dfa->symbol_count;
  Inverse inverse = {NEW_ARRAY(ctx, int, moves + 1), NEW_ARRAY(ctx, int, moves)};
  for (int state = 0; state < dfa_state_count(dfa); state++)
    for (int symbol = 0; symbol < symbols; symbol++)
      inverse.first[dfa_next(dfa, state, symbol) * symbols + symbol]++;
  for (int i = 0; i < moves; i++)
    inverse.first[i + 1] += inverse.first[i];
  for (int state = 0; state < dfa_state_count(dfa); state++)
    for (int symbol = 0; symbol < symbols; symbol++)
      inverse.sources[--inverse.first[dfa_next(dfa, state, symbol) * symbols + symbol]] = state;
  return inverse;
}

static inline void mark_state(Blocks *blocks, int state) {
  Member *member = &blocks->members[state];
  Run *run = &blocks->runs[member->block];
  if (run->end - run->begin == 1)
    return;
  if (run->unmarked == run->begin)
    blocks->touched[blocks->touched_count++] = member->block;
  int front = run->unmarked++, displaced = blocks->states[front];
  blocks->states[member->position] = displaced;
  blocks->members[displaced].position = member->position;
  blocks->states[front] = state;
  member->position = front;
}

// The smaller half becomes the new block, and only new blocks are used as splitters.
static void split_touched(Blocks *blocks) {
  while (blocks->touched_count) {
    Run *run = &blocks->runs[blocks->touched[--blocks->touched_count]];
    int cut = run->unmarked;
    run->unmarked = run->begin;
    if (cut == run->end)
      continue;
    Run front = {run->begin, run->begin, cut}, back = {cut, cut, run->end};
    bool front_is_smaller = cut - run->begin <= run->end - cut;
    int added = blocks->count++;
    *run = front_is_smaller ? back : front;
    Run smaller = blocks->runs[added] = front_is_smaller ? front : back;
    for (int at = smaller.begin; at < smaller.end; at++)
      blocks->members[blocks->states[at]].block = added;
    blocks->waiting[blocks->waiting_count++] = added;
  }
}

static void split_by(Context *ctx, Blocks *blocks, Inverse inverse, int symbols, Ints splitter) {
  for (int symbol = 0; symbol < symbols && spend(ctx, splitter.count * 2); symbol++) {
    for (int i = 0; i < splitter.count; i++) {
      const int *first = &inverse.first[splitter.items[i] * symbols + symbol];
      for (int source = first[0]; source < first[1]; source++)
        mark_state(blocks, inverse.sources[source]);
    }
    split_touched(blocks);
  }
}

static Blocks accepting_and_not(Context *ctx, const Dfa *dfa) {
  int states = dfa_state_count(dfa);
  Blocks blocks = {.states = ints_range(ctx, states).items,
                   .members = NEW_ARRAY(ctx, Member, states),
                   .runs = NEW_ARRAY(ctx, Run, states),
                   .count = 1,
                   .touched = NEW_ARRAY(ctx, int, states),
                   .waiting = NEW_ARRAY(ctx, int, states)};
  blocks.runs[0].end = states;
  for (int state = 0; state < states; state++)
    blocks.members[state].position = state;
  for (int state = 0; state < states; state++)
    if (dfa->accept.items[state])
      mark_state(&blocks, state);
  split_touched(&blocks);
  return blocks;
}

Ints dfa_classes(Context *ctx, const Dfa *dfa) {
  int states = dfa_state_count(dfa);
  if (!afford(ctx, (int64_t)dfa->next.count * 2 + states * 11, sizeof(int)))
    return (Ints){0};
  Inverse inverse = invert(ctx, dfa);
  Blocks blocks = accepting_and_not(ctx, dfa);
  Ints splitter = {NEW_ARRAY(ctx, int, states), 0, states}; // a copy, as the block may split
  while (blocks.waiting_count && blocks.count < states && !failed(ctx)) {
    Run run = blocks.runs[blocks.waiting[--blocks.waiting_count]];
    for (splitter.count = 0; splitter.count < run.end - run.begin; splitter.count++)
      splitter.items[splitter.count] = blocks.states[run.begin + splitter.count];
    split_by(ctx, &blocks, inverse, dfa->symbol_count, splitter);
  }

  int *number_plus_one = NEW_ARRAY(ctx, int, blocks.count), found = 0;
  Ints classes = {splitter.items, states, states};
  for (int state = 0; state < states; state++) {
    int *number = &number_plus_one[blocks.members[state].block];
    *number = *number ? *number : ++found;
    classes.items[state] = *number - 1;
  }
  return failed(ctx) ? (Ints){0} : classes;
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
