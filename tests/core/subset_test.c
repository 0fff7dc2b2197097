#include "algorithms/automata/bit_subsets.h"
#include "algorithms/automata/compare.h"
#include "algorithms/automata/hopcroft.h"
#include "algorithms/automata/subset.h"
#include "kinds/kind.h"
#include "reading/alphabet.h"
#include "support.h"

enum { STATES = 5, SYMBOLS = 2, LENGTH = 6 };

static Fa *random_nfa(Context *ctx) {
  Fa *nfa = NEW(ctx, Fa);
  for (int state = 0; state < STATES; state++)
    fa_add_state(ctx, nfa, NULL, random_below(3) == 0);
  for (int moves = 4 + random_below(12); moves > 0; moves--) {
    int from = random_below(STATES), symbol = random_below(SYMBOLS + 1) - 1;
    fa_add_move(ctx, nfa, from, symbol, random_below(STATES));
  }
  return fa_finish(ctx, nfa);
}

// The oracle: tries every path. A word is the bits of `word` below its leading 1, lowest first.
static bool has_path(const Fa *fa, int state, unsigned word, int free_moves) {
  if (word == 1 && fa->accept.items[state])
    return true;
  for (int i = 0; i < fa->moves.count; i++) {
    Move move = fa->moves.items[i];
    if (move.from != state || (move.symbol == EPSILON && (free_moves >> move.to & 1)))
      continue;
    if (move.symbol == EPSILON
            ? has_path(fa, move.to, word, free_moves | 1 << move.to)
            : word > 1 && move.symbol == (int)(word & 1) && has_path(fa, move.to, word >> 1, 0))
      return true;
  }
  return false;
}

static void the_dfa_accepts_the_words_that_have_a_path(void **state) {
  Context *ctx = *state;
  read_alphabet(ctx, "ab");
  for (int round = 0; round < 100; round++) {
    const Fa *nfa = random_nfa(ctx);
    const Dfa *dfa = determinize(ctx, nfa);
    for (unsigned word = 1; word < 1U << LENGTH; word++) {
      int at = dfa->start;
      for (unsigned rest = word; rest > 1; rest >>= 1)
        at = dfa_next(dfa, at, (int)(rest & 1));
      assert_int_equal(dfa->accept.items[at], has_path(nfa, nfa->start, word, 0));
    }
    assert_true(fa_compare(ctx, nfa, dfa_as_fa(ctx, dfa)).equal);
    assert_true(fa_compare(ctx, nfa, dfa_as_fa(ctx, dfa_minimal(ctx, dfa))).equal);
  }
}

static void bit_sets_give_the_same_rows_as_lists(void **state) {
  Context *ctx = *state;
  read_alphabet(ctx, "abc");
  // Sizes on both sides of a word of bits, and large enough for each size of group.
  static const int sizes[] = {1, 9, 63, 64, 65, 130, 400, 1024};
  for (int i = 0; i < COUNT_OF(sizes) * 2; i++) {
    int states = sizes[i / 2];
    Fa *nfa = NEW(ctx, Fa);
    for (int from = 0; from < states; from++) {
      fa_add_state(ctx, nfa, NULL, random_below(states) < 2);
      for (int moves = 5; moves > 0; moves--) // few targets keep the DFA small
        fa_add_move(ctx, nfa, from, random_below(12) ? random_below(3) : EPSILON,
                    random_below(12) * (states - 1) / 11);
    }
    assert_true(bit_subsets_suit(ctx, fa_finish(ctx, nfa)));
    const Dfa *bits = bit_subsets(ctx, nfa), *lists = &subset_construction(ctx, nfa)->dfa;
    assert_true(ints_equal(bits->next, lists->next));
    assert_memory_equal(bits->accept.items, lists->accept.items, (size_t)lists->accept.count);
  }
}

static void a_comparison_finds_the_first_word_in_one_language_alone(void **state) {
  Context *ctx = *state;
  const Fa *ends_ab = read_model(ctx, "  b a\n-> p p {p,q}\nq r -\n* r - -").fa;
  const Fa *just_ab = read_model(ctx, "  b a\n-> p - q\nq r -\n* r - -").fa;
  Comparison comparison = fa_compare(ctx, ends_ab, just_ab);
  assert_true(!comparison.equal && comparison.in_first);
  assert_true(ints_equal(comparison.witness, (Ints){(int[]){1, 1, 0}, 3, 3})); // aab
}

static void a_spent_budget_ends_the_construction(void **state) {
  Context *ctx = *state;
  read_alphabet(ctx, "ab");
  const Fa *nfa = random_nfa(ctx);
  ctx->work_left = 5;
  assert_null(determinize(ctx, nfa));
  assert_int_equal(ctx->error_code, ERROR_LIMIT);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      WITH_CONTEXT(the_dfa_accepts_the_words_that_have_a_path),
      WITH_CONTEXT(bit_sets_give_the_same_rows_as_lists),
      WITH_CONTEXT(a_comparison_finds_the_first_word_in_one_language_alone),
      WITH_CONTEXT(a_spent_budget_ends_the_construction),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
