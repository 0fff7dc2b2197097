#include "algorithms/automata/search.h"

#include "base/names.h"

static void follow(Context *ctx, Search *search, int state, int symbol) {
  Moves moves = fa_moves_on(search->fa, state, symbol);
  for (int m = 0; m < moves.count && spend(ctx, 1); m++) {
    Move move = moves.items[m];
    if (search->distance[move.to] >= 0)
      continue;
    search->distance[move.to] = search->distance[state] + (symbol != EPSILON);
    search->arrival[move.to] = move;
    PUSH(ctx, &search->found, move.to);
  }
}

// The states found from `first` on share a word. Closes them under ε-moves and notes their end.
static void end_group(Context *ctx, Search *search, int first, Ints *group_ends) {
  for (int i = first; i < search->found.count; i++)
    follow(ctx, search, search->found.items[i], EPSILON);
  if (search->found.count > first)
    PUSH(ctx, group_ends, search->found.count);
}

Search fa_search(Context *ctx, const Fa *fa, int from) {
  int states = fa_state_count(fa);
  Search search = {fa, ints_of(ctx, from), NEW_ARRAY(ctx, int, states),
                   NEW_ARRAY(ctx, Move, states), -1};
  for (int state = 0; state < states; state++)
    search.distance[state] = state == from ? 0 : -1;
  Ints symbols = names_in_order(ctx, ctx->alphabet), group_ends = {0};
  end_group(ctx, &search, 0, &group_ends);
  for (int group = 0; group < group_ends.count; group++) {
    int begin = group ? group_ends.items[group - 1] : 0, end = group_ends.items[group];
    for (int s = 0; s < symbols.count && spend(ctx, end - begin); s++) {
      int first = search.found.count;
      for (int i = begin; i < end; i++)
        follow(ctx, &search, search.found.items[i], symbols.items[s]);
      end_group(ctx, &search, first, &group_ends);
    }
  }
  Ints accepting = fa_accepting(ctx, fa, search.found);
  search.accepting = accepting.count ? accepting.items[0] : -1;
  return search;
}

Moves search_path(Context *ctx, const Search *search, int state) {
  Moves backwards = {0}, path = {0};
  for (int at = state; at != search->found.items[0]; at = search->arrival[at].from)
    PUSH(ctx, &backwards, search->arrival[at]);
  for (int i = backwards.count - 1; i >= 0; i--)
    PUSH(ctx, &path, backwards.items[i]);
  return path;
}

Ints path_word(Context *ctx, Moves path) {
  Ints word = {0};
  for (int i = 0; i < path.count; i++)
    if (path.items[i].symbol != EPSILON)
      PUSH(ctx, &word, path.items[i].symbol);
  return word;
}

Ints fa_word_between(Context *ctx, const Fa *fa, int from, int to) {
  Search search = fa_search(ctx, fa, from);
  if (failed(ctx))
    return (Ints){0};
  return path_word(ctx, search_path(ctx, &search, to == ANY_ACCEPTING ? search.accepting : to));
}
