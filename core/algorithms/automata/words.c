#include "algorithms/automata/words.h"

#include "algorithms/automata/useful.h"
#include "base/names.h"
#include "kinds/fa/closure.h"

typedef struct {
  Context *ctx;
  Closer forwards, backwards;
  Ints symbols;        // alphabetically
  VEC(Ints) finishing; // for each k, the states that can accept after exactly k more symbols
  int most;
  WordList list;
} Listing;

// A beginning of a word: where it leads, and how many symbols have been tried after it.
typedef struct {
  Ints states;
  int tried;
} Prefix;

static void add_finishing(Listing *l) {
  const Fa *turned = l->backwards.fa;
  Ints states = {0};
  if (!l->finishing.count) {
    states = fa_all_accepting(l->ctx, turned);
  } else {
    Ints later = l->finishing.items[l->finishing.count - 1];
    for (int i = 0; i < later.count; i++) {
      Moves moves = fa_moves(turned, later.items[i]);
      for (int m = 0; m < moves.count && spend(l->ctx, 1); m++)
        if (moves.items[m].symbol != EPSILON)
          PUSH(l->ctx, &states, moves.items[m].to);
    }
  }
  close_in_place(&l->backwards, &states);
  PUSH(l->ctx, &l->finishing, states);
}

static bool can_finish(const Listing *l, Ints states, int symbols_left) {
  for (int i = 0; i < states.count; i++)
    if (ints_has(l->finishing.items[symbols_left], states.items[i]))
      return true;
  return false;
}

static void add_word(Listing *l, Ints word) {
  if (l->list.words.count == l->most)
    l->list.truncated = true;
  else if (spend(l->ctx, word.count))
    PUSH(l->ctx, &l->list.words, ints_copy(l->ctx, word));
}

// Depth first, with a stack of its own, as a word may be longer than the C stack is deep.
static void list_length(Listing *l, Ints start, int length) {
  Context *ctx = l->ctx;
  Ints word = ints_range(ctx, length);
  Prefix *prefixes = NEW_ARRAY(ctx, Prefix, length + 1);
  prefixes[0].states = start;
  for (int depth = 0; depth >= 0 && !l->list.truncated && spend(ctx, 4);) {
    Prefix *prefix = &prefixes[depth];
    if (depth == length)
      add_word(l, word);
    if (depth == length || prefix->tried == l->symbols.count) {
      depth--;
      continue;
    }
    word.items[depth] = l->symbols.items[prefix->tried++];
    Ints next = move_of(&l->forwards, prefix->states, word.items[depth]);
    if (can_finish(l, next, length - depth - 1)) {
      close_in_place(&l->forwards, &next);
      prefixes[++depth] = (Prefix){.states = next};
    }
  }
}

WordList fa_first_words(Context *ctx, const Fa *fa, int most, int max_length) {
  const Fa *useful = fa_useful_part(ctx, fa);
  const Fa *turned = useful ? fa_moves_turned(ctx, useful) : NULL;
  if (!turned)
    return (WordList){0};
  Listing l = {.ctx = ctx,
               .forwards = closer_new(ctx, useful),
               .backwards = closer_new(ctx, turned),
               .symbols = names_in_order(ctx, ctx->alphabet),
               .most = most};
  Ints start = closure_of(&l.forwards, ints_of(ctx, fa->start));
  for (int length = 0; !l.list.truncated && spend(ctx, 4); length++) {
    add_finishing(&l);
    // Every state left is reachable, so one that needs this many symbols means a word this long
    // or longer.
    l.list.complete = !l.finishing.items[length].count;
    if (l.list.complete || length > max_length)
      break;
    if (can_finish(&l, start, length))
      list_length(&l, start, length);
  }
  return l.list;
}
