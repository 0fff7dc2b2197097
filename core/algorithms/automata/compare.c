#include "algorithms/automata/compare.h"

#include "algorithms/automata/subset.h"
#include "base/names.h"

Comparison fa_compare(Context *ctx, const Fa *first, const Fa *second) {
  Subsets *left = subsets_begin(ctx, first), *right = subsets_begin(ctx, second);
  Ints symbols = names_in_order(ctx, ctx->alphabet);
  Interner pairs = {0};
  Arrivals arrivals = {0};
  intern_ints(ctx, &pairs, (Ints){(int[]){0, 0}, 2, 2});
  PUSH(ctx, &arrivals, (Arrival){0, 0});

  for (int pair = 0; pair < arrivals.count && spend(ctx, symbols.count * 8 + 1); pair++) {
    const int *rows = interned_ints(&pairs, pair).items;
    bool in_first = left->dfa.accept.items[rows[0]];
    if (in_first != right->dfa.accept.items[rows[1]])
      return (Comparison){.witness = arrival_word(ctx, arrivals, pair), .in_first = in_first};
    if (!subsets_fill_through(left, rows[0]) || !subsets_fill_through(right, rows[1]))
      break;
    for (int i = 0; i < symbols.count; i++) {
      int symbol = symbols.items[i];
      int next[] = {dfa_next(&left->dfa, rows[0], symbol), dfa_next(&right->dfa, rows[1], symbol)};
      if (intern_ints(ctx, &pairs, (Ints){next, 2, 2}) == arrivals.count)
        PUSH(ctx, &arrivals, (Arrival){pair, symbol});
    }
  }
  return (Comparison){.equal = !failed(ctx)};
}
