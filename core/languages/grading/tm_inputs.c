#include "languages/grading/tm_inputs.h"

#include "base/names.h"
#include "kinds/tm/machine/table.h"
#include "languages/hunt.h"

enum {
  LONGEST_SHORT = 20,
  LONGEST_BLOCKS = 30, // in all
  MOST_BLOCK_WORDS = 4000,
  LONGEST_OUTER_BLOCK = 10,
  MOST_SHAPED_LETTERS = 3,
  RANDOM_WORDS = 60,
};

// Marks the states that can be reached from those already marked.
static void spread(Context *ctx, const TmTable *table, bool *reached) {
  for (bool grew = true; grew && spend(ctx, table->moves.count);) {
    grew = false;
    for (int i = 0; i < table->moves.count; i++) {
      TmMove move = table->moves.items[i];
      if (reached[move.from] && !reached[move.to])
        reached[move.to] = grew = true;
    }
  }
}

static bool is_input_symbol(Context *ctx, const TmTable *table, int symbol) {
  bool *after_writing = NEW_ARRAY(ctx, bool, table->states.count);
  for (int i = 0; i < table->moves.count; i++) {
    TmMove move = table->moves.items[i];
    if (move.write[0] == symbol && move.read[0] != symbol &&
        tm_term_is_plain(tm_rule_of(table, i)->write.items[0]))
      after_writing[move.to] = true;
  }
  spread(ctx, table, after_writing);
  for (int i = 0; i < table->moves.count; i++) {
    TmMove move = table->moves.items[i];
    TmTerm read = tm_rule_of(table, i)->read.items[0];
    bool is_named = read.kind == TERM_NAME || (read.count && read.kind != TERM_NOT);
    if (move.read[0] == symbol && is_named && !after_writing[move.from])
      return true;
  }
  return false;
}

static void add_inputs_of(Context *ctx, const Tm *tm) {
  const TmTable *table = tm->table;
  Strings names = {0};
  for (int i = 0; i < tm->alphabet.count; i++)
    PUSH(ctx, &names, tm_term_text(ctx, tm, tm->alphabet.items[i], NULL));
  for (int symbol = 1; !tm->alphabet.count && symbol < table->symbols.count; symbol++)
    if (table->symbols.items[symbol].tracks[0] == symbol && spend(ctx, table->moves.count) &&
        is_input_symbol(ctx, table, symbol))
      PUSH(ctx, &names, table->symbols.items[symbol].name);
  // A machine that swaps symbols writes each of them. Then go by what its start state reads.
  for (int i = 0, found = names.count; !found && i < table->moves.count; i++) {
    TmMove move = table->moves.items[i];
    if (move.from == table->start && move.read[0] != BLANK &&
        tm_rule_of(table, i)->read.items[0].kind == TERM_NAME)
      PUSH(ctx, &names, table->symbols.items[move.read[0]].name);
  }
  names_sort(names);
  for (int i = 0; i < names.count; i++)
    names_add(ctx, ctx->alphabet, names.items[i]);
}

void add_input_alphabet(Context *ctx, const Tm *first, const Tm *second) {
  const Tm *machines[] = {first, second};
  bool is_inferred = false;
  for (int i = 0; i < COUNT_OF(machines) && !ctx->stated_symbols; i++)
    if (machines[i]) {
      add_inputs_of(ctx, machines[i]);
      is_inferred = is_inferred || !machines[i]->alphabet.count;
    }
  Strings symbols = names_of(ctx, ctx->alphabet, ints_range(ctx, symbol_count(ctx)));
  if (is_inferred)
    note_at(ctx, (Place){0}, "No alphabet was given, so the inputs are words over {%s}.",
            join(ctx, symbols, ", "));
}

static Ints with_block(Context *ctx, Ints word, int symbol, int length) {
  Ints longer = ints_copy(ctx, word);
  for (int i = 0; i < length; i++)
    PUSH(ctx, &longer, symbol);
  return longer;
}

Words short_inputs(Context *ctx, int most) {
  Words words = {0};
  PUSH(ctx, &words, (Ints){0});
  for (int first = 0, length = 1; length <= LONGEST_SHORT; length++) {
    int end = words.count;
    if (length > 1 && end + (int64_t)(end - first) * symbol_count(ctx) > most)
      break;
    for (; first < end; first++)
      for (int symbol = 0; symbol < symbol_count(ctx) && spend(ctx, length); symbol++) {
        Ints word = with_block(ctx, words.items[first], symbol, 1);
        PUSH(ctx, &words, word);
      }
  }
  return words;
}

typedef struct {
  Context *ctx;
  int letters, shortest;
  Interner words;
  uint32_t seed;
} Maker;

static void offer(Maker *maker, Ints word) {
  if (word.count >= maker->shortest && spend(maker->ctx, 10 + word.count))
    intern_ints(maker->ctx, &maker->words, word);
}

// A block of each letter in turn, with `left` symbols in all.
static void add_blocks(Maker *maker, Ints word, int letter, int left) {
  if (letter == maker->letters - 1) {
    offer(maker, with_block(maker->ctx, word, letter, left));
    return;
  }
  for (int length = 0; length <= left && maker->words.keys.count < MOST_BLOCK_WORDS; length++)
    if (spend(maker->ctx, 10))
      add_blocks(maker, with_block(maker->ctx, word, letter, length), letter + 1, left - length);
}

// Two blocks of one letter round another: two numbers in unary, or aⁿbⁿaⁿ.
static void add_sandwiches(Maker *maker, int outer, int inner) {
  Context *ctx = maker->ctx;
  for (int left = 1; left <= LONGEST_OUTER_BLOCK; left++)
    for (int right = 1; right <= LONGEST_OUTER_BLOCK; right++) {
      Ints start = with_block(ctx, (Ints){0}, outer, left);
      offer(maker, with_block(ctx, with_block(ctx, start, inner, 1), outer, right));
      if (left == right)
        offer(maker, with_block(ctx, with_block(ctx, start, inner, left), outer, right));
    }
}

static int random_below(Maker *maker, int bound) {
  maker->seed = maker->seed * 1664525U + 1013904223U;
  return (int)((maker->seed >> 16) % (uint32_t)bound);
}

// w, then ww and w with its mirror image, each also with a letter in the middle.
static void add_random_shapes(Maker *maker) {
  Context *ctx = maker->ctx;
  int all = symbol_count(ctx), middle = random_below(maker, 2) ? all - 1 : random_below(maker, all);
  int letters = all > 2 && middle == all - 1 ? all - 1 : all; // the last may be a separator
  Ints half = {0};
  for (int length = 4 + random_below(maker, 10); half.count < length;)
    PUSH(ctx, &half, random_below(maker, letters));
  offer(maker, half);
  for (int gap = 0; gap < 2; gap++) {
    Ints front = with_block(ctx, half, middle, gap);
    offer(maker, ints_joined(ctx, front, half));
    offer(maker, ints_joined(ctx, front, ints_reversed(ctx, half)));
  }
}

Words long_inputs(Context *ctx, int length) {
  Words words = {0};
  if (!symbol_count(ctx))
    return words;
  int letters = symbol_count(ctx) < 8 ? symbol_count(ctx) : 8;
  Maker maker = {.ctx = ctx, .letters = letters, .shortest = length + 1, .seed = 1};
  for (int total = maker.shortest; total <= LONGEST_BLOCKS; total++)
    add_blocks(&maker, (Ints){0}, 0, total);
  for (int outer = 0; outer < letters && outer < MOST_SHAPED_LETTERS; outer++)
    for (int inner = 0; inner < letters && inner < MOST_SHAPED_LETTERS; inner++)
      add_sandwiches(&maker, outer, inner);
  for (int i = 0; i < RANDOM_WORDS; i++)
    add_random_shapes(&maker);
  for (int i = 0; i < maker.words.keys.count; i++)
    PUSH(ctx, &words, interned_ints(&maker.words, i));
  sort_shortest_first(words);
  return words;
}

void add_near_misses(Context *ctx, Ints word, Words *inputs) {
  const int places[] = {0, word.count / 2, word.count - 1};
  for (int p = 0; p < COUNT_OF(places) && word.count; p++) {
    int at = places[p];
    Ints rest = word_part(word, at + 1, word.count), changed = ints_copy(ctx, word);
    changed.items[at] = (word.items[at] + 1) % symbol_count(ctx);
    PUSH(ctx, inputs, ints_joined(ctx, word_part(word, 0, at), rest));
    PUSH(ctx, inputs,
         ints_joined(ctx, word_part(word, 0, at + 1), word_part(word, at, word.count)));
    PUSH(ctx, inputs, changed);
  }
}
