#include "methods/finite/minimize/table/table.h"

PairMark *pair_mark(const PairTable *table, int p, int q) {
  int states = dfa_state_count(table->dfa);
  return &table->marks[p < q ? p * states + q : q * states + p];
}

// The first symbol that takes the pair to a marked one, or -1.
static int marking_symbol(const PairTable *table, int p, int q) {
  const Dfa *dfa = table->dfa;
  for (int symbol = 0; symbol < dfa->symbol_count; symbol++)
    if (pair_mark(table, dfa_next(dfa, p, symbol), dfa_next(dfa, q, symbol))->marked)
      return symbol;
  return -1;
}

// Returns whether it marked anything.
static bool make_pass(Context *ctx, PairTable *table, int pass) {
  int states = dfa_state_count(table->dfa);
  bool changed = false;
  for (int p = 0; p < states; p++)
    for (int q = p + 1; q < states; q++) {
      PairMark *pair = pair_mark(table, p, q);
      if (pair->marked || !spend(ctx, table->dfa->symbol_count))
        continue;
      int symbol = marking_symbol(table, p, q);
      if (symbol >= 0) {
        *pair = (PairMark){true, pass, symbol};
        changed = true;
      }
    }
  return changed;
}

PairTable *fill_table(Context *ctx, const Dfa *dfa) {
  int states = dfa_state_count(dfa);
  if (!afford(ctx, (int64_t)states * states, sizeof(PairMark)))
    return NULL;
  PairTable *table = NEW(ctx, PairTable);
  *table = (PairTable){dfa, NEW_ARRAY(ctx, PairMark, states * states)};
  for (int p = 0; p < states; p++)
    for (int q = p + 1; q < states; q++)
      pair_mark(table, p, q)->marked = dfa->accept.items[p] != dfa->accept.items[q];
  int pass = 1;
  while (spend(ctx, (int64_t)states * states) && make_pass(ctx, table, pass))
    pass++;
  return failed(ctx) ? NULL : table;
}

Ints telling_word(Context *ctx, const PairTable *table, int p, int q) {
  Ints word = {0};
  while (pair_mark(table, p, q)->pass > 0 && spend(ctx, 4)) {
    int symbol = pair_mark(table, p, q)->symbol;
    PUSH(ctx, &word, symbol);
    p = dfa_next(table->dfa, p, symbol);
    q = dfa_next(table->dfa, q, symbol);
  }
  return word;
}

Ints table_classes(Context *ctx, const PairTable *table) {
  Ints classes = ints_range(ctx, dfa_state_count(table->dfa));
  int found = 0;
  for (int state = 0; state < classes.count; state++) {
    int first = 0;
    while (pair_mark(table, first, state)->marked)
      first++;
    classes.items[state] = first < state ? classes.items[first] : found++;
  }
  return classes;
}
