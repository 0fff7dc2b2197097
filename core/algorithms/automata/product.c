#include "algorithms/automata/product.h"

#include "base/names.h"

typedef struct {
  Context *ctx;
  const Dfa *first, *second;
  Product *product;
  Interner seen;
  bool settled;
} Builder;

bool product_accepts(ProductRule rule, bool in_first, bool in_second) {
  switch (rule) {
  case PRODUCT_UNION:
    return in_first || in_second;
  case PRODUCT_INTERSECTION:
    return in_first && in_second;
  case PRODUCT_DIFFERENCE:
    return in_first && !in_second;
  case PRODUCT_DISAGREEMENT:
    break;
  }
  return in_first != in_second;
}

// The pair's row, added at the bottom if it is new.
static int row_of(Builder *b, Pair pair, Arrival arrival) {
  Product *product = b->product;
  int number = intern_ints(b->ctx, &b->seen, (Ints){(int[]){pair.first, pair.second}, 2, 2});
  if (number < product->pairs.count)
    return number;
  if (number == LIMIT_STATES)
    fail_limit(b->ctx, "states", LIMIT_STATES);
  bool accept = product_accepts(product->rule, b->first->accept.items[pair.first],
                                b->second->accept.items[pair.second]);
  PUSH(b->ctx, &product->pairs, pair);
  PUSH(b->ctx, &product->arrivals, arrival);
  PUSH(b->ctx, &product->dfa.accept, accept);
  b->settled = b->settled || (accept && product->rule == PRODUCT_DISAGREEMENT);
  return number;
}

static void fill_row(Builder *b, int number) {
  Product *product = b->product;
  Pair pair = product->pairs.items[number];
  for (int i = 0; i < product->symbols.count; i++)
    PUSH(b->ctx, &product->dfa.next, 0);
  for (int i = 0; i < product->symbols.count; i++) {
    int symbol = product->symbols.items[i];
    Pair next = {dfa_next(b->first, pair.first, symbol), dfa_next(b->second, pair.second, symbol)};
    product->dfa.next.items[number * product->symbols.count + symbol] =
        row_of(b, next, (Arrival){number, symbol});
  }
}

Product *product_construction(Context *ctx, const Dfa *first, const Dfa *second, ProductRule rule) {
  Product *product = NEW(ctx, Product);
  *product = (Product){.rule = rule,
                       .symbols = names_in_order(ctx, ctx->alphabet),
                       .dfa.symbol_count = symbol_count(ctx)};
  Builder b = {.ctx = ctx, .first = first, .second = second, .product = product};
  row_of(&b, (Pair){first->start, second->start}, (Arrival){0, 0});
  for (int number = 0;
       number < product->pairs.count && !b.settled && spend(ctx, product->symbols.count * 8 + 1);
       number++)
    fill_row(&b, number);
  return failed(ctx) ? NULL : product;
}

void product_name(Context *ctx, Product *product, const Fa *first, const Fa *second) {
  Names taken = {0}; // two pairs can print alike when a state is called something like "p,q"
  for (int number = 0; number < product->pairs.count && spend(ctx, 20); number++) {
    Pair pair = product->pairs.items[number];
    const char *name = name_fresh(
        ctx, &taken,
        format(ctx, "(%s,%s)", fa_name(ctx, first, pair.first), fa_name(ctx, second, pair.second)));
    names_add(ctx, &taken, name);
    PUSH(ctx, &product->dfa.names, name);
  }
}
