#include "methods/languages/finiteness/finiteness.h"

#include "algorithms/automata/search.h"
#include "algorithms/automata/subset.h"
#include "algorithms/automata/useful.h"
#include "base/trial.h"

// The reachable states, in the order in which a depth-first search is done with them.
static Ints finishing_order(Context *ctx, const Fa *fa) {
  bool *seen = NEW_ARRAY(ctx, bool, fa_state_count(fa));
  int *tried = NEW_ARRAY(ctx, int, fa_state_count(fa));
  Ints stack = ints_of(ctx, fa->start), order = {0};
  seen[fa->start] = true;
  while (stack.count && spend(ctx, 2)) {
    int state = stack.items[stack.count - 1];
    Moves moves = fa_moves(fa, state);
    if (tried[state] == moves.count) {
      PUSH(ctx, &order, state);
      stack.count--;
      continue;
    }
    int to = moves.items[tried[state]++].to;
    if (!seen[to])
      PUSH(ctx, &stack, to);
    seen[to] = true;
  }
  return order;
}

// Numbers from 1 that two reachable states share exactly if each can reach the other.
static int *components(Context *ctx, const Fa *fa, const Fa *turned) {
  int *component = NEW_ARRAY(ctx, int, fa_state_count(fa));
  Ints order = finishing_order(ctx, fa), stack = {0};
  for (int number = order.count; number > 0; number--) {
    PUSH(ctx, &stack, order.items[number - 1]);
    while (stack.count && spend(ctx, 2)) {
      int state = stack.items[--stack.count];
      if (component[state])
        continue;
      component[state] = number;
      Moves moves = fa_moves(turned, state);
      for (int m = 0; m < moves.count; m++)
        PUSH(ctx, &stack, moves.items[m].to);
    }
  }
  return component;
}

static bool reads_in_loop(const int *component, Move move) {
  return move.symbol != EPSILON && component[move.from] == component[move.to];
}

static Ints looping_states(Context *ctx, const Fa *useful, const int *component) {
  bool *loops = NEW_ARRAY(ctx, bool, fa_state_count(useful) + 1);
  for (int i = 0; i < useful->moves.count; i++)
    if (reads_in_loop(component, useful->moves.items[i]))
      loops[component[useful->moves.items[i].from]] = true;
  Ints states = {0};
  for (int state = 0; state < fa_state_count(useful); state++)
    if (loops[component[state]])
      PUSH(ctx, &states, state);
  return states;
}

// The looping move nearest to the start. There must be one.
static Move first_looping_move(const Search *search, const int *component) {
  for (int i = 0;; i++) {
    Moves moves = fa_moves(search->fa, search->found.items[i]);
    for (int m = 0; m < moves.count; m++)
      if (reads_in_loop(component, moves.items[m]))
        return moves.items[m];
  }
}

static void find_loop(Context *ctx, Finiteness *f, const Fa *useful, const int *component) {
  Search from_start = fa_search(ctx, useful, useful->start);
  if (failed(ctx))
    return;
  Move move = first_looping_move(&from_start, component);
  Search back = fa_search(ctx, useful, move.to), onwards = fa_search(ctx, useful, move.from);
  if (failed(ctx))
    return;
  f->pivot = move.from;
  f->before = search_path(ctx, &from_start, f->pivot);
  f->after = search_path(ctx, &onwards, onwards.accepting);
  Moves rest = search_path(ctx, &back, f->pivot);
  PUSH(ctx, &f->loop, move);
  for (int i = 0; i < rest.count; i++)
    PUSH(ctx, &f->loop, rest.items[i]);
}

static int64_t count_words(Context *ctx, const Fa *useful) {
  const int64_t too_many = INT64_C(1) << 53; // JSON's numbers are exact below this
  const Dfa *dfa = determinize(ctx, useful);
  const Fa *whole = dfa ? dfa_as_fa(ctx, dfa) : NULL;
  const Fa *fa = whole ? fa_useful_part(ctx, whole) : NULL;
  if (!fa)
    return -1;
  // With no loops, a state is finished after all the states that it leads to.
  int64_t *words_from = NEW_ARRAY(ctx, int64_t, fa_state_count(fa));
  Ints order = finishing_order(ctx, fa);
  for (int i = 0; i < order.count; i++) {
    int state = order.items[i];
    Moves moves = fa_moves(fa, state);
    words_from[state] = fa->accept.items[state];
    for (int m = 0; m < moves.count; m++) {
      words_from[state] += words_from[moves.items[m].to];
      if (words_from[state] >= too_many)
        return -1;
    }
  }
  return failed(ctx) ? -1 : words_from[fa->start];
}

Finiteness *fa_finiteness(Context *ctx, const Fa *fa) {
  const Fa *useful = fa_useful_part(ctx, fa);
  const Fa *turned = useful ? fa_moves_turned(ctx, useful) : NULL;
  if (!turned)
    return NULL;
  const int *component = components(ctx, useful, turned);
  Finiteness *f = NEW(ctx, Finiteness);
  *f = (Finiteness){.fa = fa,
                    .reached = fa_reached_from(ctx, fa, ints_of(ctx, fa->start)),
                    .can_accept = fa_can_accept(ctx, fa),
                    .looping = looping_states(ctx, useful, component)};
  if (failed(ctx))
    return NULL;
  if (f->looping.count) {
    find_loop(ctx, f, useful, component);
  } else {
    // On a budget of its own: the verdict stands even if the DFA is too large to build.
    Context *trial = TRIAL(ctx, .budget = LIMIT_WORK / 30);
    f->count = count_words(trial, useful);
  }
  return failed(ctx) ? NULL : f;
}

Ints looped_word(Context *ctx, const Finiteness *finiteness, int rounds) {
  Ints word = path_word(ctx, finiteness->before);
  for (int round = 0; round < rounds; round++)
    ints_append(ctx, &word, path_word(ctx, finiteness->loop));
  return ints_joined(ctx, word, path_word(ctx, finiteness->after));
}
