#include "algorithms/automata/bit_subsets.h"

#include "kinds/fa/closure.h"

#include <string.h>

enum { MOST_STATES = 1024, CACHED_TABLE_BYTES = 512 << 10, MOST_TABLE_BYTES = 32 << 20 };

typedef uint64_t Bits;
typedef Bits Lanes __attribute__((vector_size(16), aligned(8), may_alias)); // two words at a time

// The NFA's states are taken in groups of `group` bits. For each value of each group, the table
// has an entry: the closed set that those states lead to on each symbol, one after another.
typedef struct {
  int words, entry_words, group;
  Bits *entries;
} Table;

typedef struct {
  Context *ctx;
  int words;
  VEC(Bits) sets; // row by row
  int *slots;     // open addressing; holds row + 1
  int slot_bits;
  Bits *accepting;
  Dfa *dfa;
} Rows;

static Table table_shape(const Context *ctx, const Fa *nfa, int group) {
  int words = (fa_state_count(nfa) + 63) / 64;
  return (Table){words, (words * symbol_count(ctx) + 1) & ~1, group, NULL};
}

static int64_t table_words(Table table) {
  return ((int64_t)table.words * 64 / table.group * table.entry_words) << table.group;
}

bool bit_subsets_suit(const Context *ctx, const Fa *nfa) {
  return fa_state_count(nfa) <= MOST_STATES &&
         table_words(table_shape(ctx, nfa, 2)) * 8 <= MOST_TABLE_BYTES;
}

static inline Bits *entry_at(Table table, int group_number, int value) {
  return table.entries + (size_t)((group_number << table.group) + value) * table.entry_words;
}

static inline void unite(Bits *into, const Bits *from, int even_count) {
  for (int i = 0; i < even_count; i += 2)
    *(Lanes *)(into + i) |= *(const Lanes *)(from + i);
}

static void add_members(Bits *set, Ints states) {
  for (int i = 0; i < states.count; i++)
    set[states.items[i] / 64] |= (Bits)1 << states.items[i] % 64;
}

static Table make_table(Closer *closer) {
  Context *ctx = closer->ctx;
  Table table = table_shape(ctx, closer->fa, 8);
  while (table.group > 2 && table_words(table) * 8 > CACHED_TABLE_BYTES)
    table.group /= 2;
  table.entries = NEW_ARRAY(ctx, Bits, (size_t)table_words(table));
  spend(ctx, table_words(table) / 4);
  Ints targets = {0};
  for (int state = 0; state < fa_state_count(closer->fa) && !failed(ctx); state++) {
    int number = state / table.group, bit = 1 << state % table.group;
    Bits *own = entry_at(table, number, bit);
    Moves moves = fa_moves(closer->fa, state);
    for (int m = 0; m < moves.count;) {
      int symbol = moves.items[m].symbol;
      for (targets.count = 0; m < moves.count && moves.items[m].symbol == symbol; m++)
        PUSH(ctx, &targets, moves.items[m].to);
      if (symbol == EPSILON)
        continue;
      close_in_place(closer, &targets);
      add_members(own + symbol * table.words, targets);
    }
    for (int lower = 1; lower < bit; lower++) {
      unite(entry_at(table, number, bit + lower), own, table.entry_words);
      unite(entry_at(table, number, bit + lower), entry_at(table, number, lower),
            table.entry_words);
    }
  }
  return table;
}

static inline uint32_t first_slot(const Rows *rows, const Bits *set) {
  Bits hash = 0;
  for (int i = 0; i < rows->words; i++)
    hash = (hash ^ hash >> 29 ^ set[i]) * 0x9E3779B97F4A7C15U;
  return (uint32_t)((hash ^ hash >> 32) * 0x9E3779B97F4A7C15U >> (64 - rows->slot_bits));
}

static void add_slots(Rows *rows) {
  rows->slot_bits += 2;
  uint32_t mask = (1U << rows->slot_bits) - 1;
  rows->slots = NEW_ARRAY(rows->ctx, int, mask + 1);
  for (int row = 0; row < dfa_state_count(rows->dfa); row++) {
    uint32_t at = first_slot(rows, &rows->sets.items[row * rows->words]);
    while (rows->slots[at])
      at = (at + 1) & mask;
    rows->slots[at] = row + 1;
  }
}

static inline int row_of(Rows *rows, const Bits *set) {
  int count = dfa_state_count(rows->dfa), words = rows->words;
  if (count * 2 >= 1 << rows->slot_bits || !rows->slots)
    add_slots(rows);
  uint32_t at = first_slot(rows, set), mask = (1U << rows->slot_bits) - 1;
  for (; rows->slots[at]; at = (at + 1) & mask) {
    const Bits *other = &rows->sets.items[(rows->slots[at] - 1) * words];
    int alike = 0;
    while (alike < words && other[alike] == set[alike])
      alike++;
    if (alike == words)
      return rows->slots[at] - 1;
  }
  if (count == LIMIT_STATES)
    fail_limit(rows->ctx, "states", LIMIT_STATES);
  Bits accepting = 0;
  for (int i = 0; i < words; i++) {
    PUSH(rows->ctx, &rows->sets, set[i]);
    accepting |= set[i] & rows->accepting[i];
  }
  PUSH(rows->ctx, &rows->dfa->accept, accepting != 0);
  rows->slots[at] = count + 1;
  return count;
}

// Returns how many entries it took.
static int gather_targets(Table table, const Bits *set, Bits *targets) {
  memset(targets, 0, (size_t)table.entry_words * sizeof(Bits));
  int taken = 0, shift = __builtin_ctz((unsigned)table.group);
  Bits group_mask = ((Bits)1 << table.group) - 1;
  for (int word = 0; word < table.words; word++)
    for (Bits left = set[word]; left; taken++) {
      int at = __builtin_ctzll(left) & -table.group;
      const Bits *entry =
          entry_at(table, (word * 64 + at) >> shift, (int)(left >> at & group_mask));
      unite(targets, entry, table.entry_words);
      left &= ~(group_mask << at);
    }
  return taken;
}

Dfa *bit_subsets(Context *ctx, const Fa *nfa) {
  Closer closer = closer_new(ctx, nfa);
  Table table = make_table(&closer);
  int words = table.words, symbols = symbol_count(ctx);
  Dfa *dfa = NEW(ctx, Dfa);
  dfa->symbol_count = symbols;
  Rows rows = {.ctx = ctx, .words = words, .slot_bits = 6, .dfa = dfa};
  rows.accepting = NEW_ARRAY(ctx, Bits, words);
  add_members(rows.accepting, fa_all_accepting(ctx, nfa));
  Bits *targets = NEW_ARRAY(ctx, Bits, table.entry_words + words);
  add_members(targets, closure_of(&closer, ints_of(ctx, nfa->start)));
  row_of(&rows, targets);

  for (int row = 0; row < dfa_state_count(dfa); row++) {
    int taken = gather_targets(table, &rows.sets.items[row * words], targets);
    if (!spend(ctx, (int64_t)taken * table.entry_words / 8 + symbols * (words + 4)))
      return NULL;
    for (int symbol = 0; symbol < symbols; symbol++) {
      int target = row_of(&rows, targets + symbol * words);
      PUSH(ctx, &dfa->next, target);
    }
  }
  return failed(ctx) ? NULL : dfa;
}
