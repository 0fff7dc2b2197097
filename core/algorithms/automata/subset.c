#include "algorithms/automata/subset.h"

#include "algorithms/automata/bit_subsets.h"
#include "base/names.h"
#include "kinds/fa/text.h"

// Closes the set and gives its row, adding one at the bottom if the set is new.
static int row_of(Subsets *subsets, Ints *states) {
  Context *ctx = subsets->closer.ctx;
  close_in_place(&subsets->closer, states);
  int number = intern_ints(ctx, &subsets->sets, *states);
  if (number == dfa_state_count(&subsets->dfa)) {
    if (number == LIMIT_STATES)
      fail_limit(ctx, "states", LIMIT_STATES);
    bool accept = false;
    for (int i = 0; i < states->count; i++)
      accept = accept || subsets->closer.fa->accept.items[states->items[i]];
    PUSH(ctx, &subsets->dfa.accept, accept);
  }
  return number;
}

static void fill_next_row(Subsets *subsets) {
  Context *ctx = subsets->closer.ctx;
  Ints members = interned_ints(&subsets->sets, subsets->filled++);
  for (int i = 0; i < members.count; i++) {
    Moves moves = fa_moves(subsets->closer.fa, members.items[i]);
    for (int m = 0; m < moves.count; m++)
      if (moves.items[m].symbol != EPSILON)
        PUSH(ctx, &subsets->targets[moves.items[m].symbol], moves.items[m].to);
  }
  for (int symbol = 0; symbol < subsets->dfa.symbol_count && spend(ctx, 4); symbol++) {
    int target = row_of(subsets, &subsets->targets[symbol]);
    PUSH(ctx, &subsets->dfa.next, target);
    subsets->targets[symbol].count = 0;
  }
}

Subsets *subsets_begin(Context *ctx, const Fa *nfa) {
  Subsets *subsets = NEW(ctx, Subsets);
  subsets->closer = closer_new(ctx, nfa);
  subsets->dfa.symbol_count = symbol_count(ctx);
  subsets->targets = NEW_ARRAY(ctx, Ints, symbol_count(ctx));
  Ints start = ints_of(ctx, nfa->start);
  row_of(subsets, &start);
  return subsets;
}

bool subsets_fill_through(Subsets *subsets, int last_row) {
  while (subsets->filled <= last_row && subsets->filled < dfa_state_count(&subsets->dfa) &&
         !failed(subsets->closer.ctx))
    fill_next_row(subsets);
  return !failed(subsets->closer.ctx);
}

Subsets *subset_construction(Context *ctx, const Fa *nfa) {
  Subsets *subsets = subsets_begin(ctx, nfa);
  return subsets_fill_through(subsets, LIMIT_STATES) ? subsets : NULL;
}

Dfa *determinize(Context *ctx, const Fa *nfa) {
  // Bit sets need a table first, which only a DFA of some size repays.
  enum { ROWS_TRIED_AS_LISTS = 64 };
  Subsets *subsets = subsets_begin(ctx, nfa);
  bool may_use_bits = !fa_is_deterministic(nfa) && bit_subsets_suit(ctx, nfa);
  if (!subsets_fill_through(subsets, may_use_bits ? ROWS_TRIED_AS_LISTS : LIMIT_STATES))
    return NULL;
  return subsets->filled < dfa_state_count(&subsets->dfa) ? bit_subsets(ctx, nfa) : &subsets->dfa;
}

void subsets_name(Subsets *subsets, SubsetNaming naming) {
  Context *ctx = subsets->closer.ctx;
  const Fa *nfa = subsets->closer.fa;
  // Letters skip the NFA's own names, or "B = {A,B}" would use B for two things. Set names can
  // clash too, when a state is called something like "p,q".
  Names taken = naming == NAMED_BY_LETTERS ? fa_names(ctx, nfa) : (Names){0};
  int letters = 0;
  for (int number = 0; number < dfa_state_count(&subsets->dfa) && spend(ctx, 20); number++) {
    const char *name;
    if (naming == NAMED_BY_SETS)
      name = name_fresh(ctx, &taken, set_name(ctx, nfa, interned_ints(&subsets->sets, number)));
    else
      do
        name = name_letters(ctx, letters++);
      while (names_find(&taken, name) >= 0);
    names_add(ctx, &taken, name);
    PUSH(ctx, &subsets->dfa.names, name);
  }
}

Dfa *fa_as_dfa(Context *ctx, const Fa *fa) {
  if (fa_is_deterministic(fa))
    return dfa_with_trap(ctx, fa);
  Subsets *subsets = subset_construction(ctx, fa);
  if (subsets)
    subsets_name(subsets, NAMED_BY_LETTERS);
  return subsets && !failed(ctx) ? &subsets->dfa : NULL;
}
