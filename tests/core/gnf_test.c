// grammar_as_gnf() has no operation of its own that shows all it returns.
#include "algorithms/grammars/earley.h"
#include "algorithms/normal_forms/gnf.h"
#include "base/trial.h"
#include "kinds/grammar/notation.h"
#include "support.h"

enum { LONGEST_WORD = 4 };

static const Grammar *checked_gnf(Context *ctx, const char *text) {
  names_add(ctx, ctx->alphabet, "a");
  names_add(ctx, ctx->alphabet, "b");
  const Grammar *given = read_grammar(ctx, text), *gnf = grammar_as_gnf(ctx, given);
  assert_non_null(gnf);
  for (int i = 0; i < gnf->rules.count; i++) {
    Ints body = gnf->rules.items[i].body;
    assert_true(body.count > 0);
    for (int at = 0; at < body.count; at++)
      assert_int_equal(is_variable(body.items[at]), at > 0);
  }
  for (int bits = 2; bits < 2 << LONGEST_WORD; bits++) {
    Ints word = {0};
    for (int rest = bits; rest > 1; rest /= 2)
      PUSH(ctx, &word, rest % 2);
    assert_int_equal(grammar_derives(ctx, gnf, word), grammar_derives(ctx, given, word));
  }
  assert_false(failed(ctx));
  return gnf;
}

static void random_grammars_keep_their_words(void **state) {
  Context *ctx = *state;
  for (int round = 0; round < 16; round++) {
    Text text = {0};
    for (int rule = 0; rule < 9; rule++) {
      text_addf(ctx, &text, "%c ->", "SAB"[rule % 3]);
      int length = random_below(4);
      for (int at = 0; at < length; at++)
        text_addf(ctx, &text, " %c", "SABab"[random_below(5)]);
      text_add(ctx, &text, length ? "\n" : " ε\n");
    }
    Context *trial = TRIAL(ctx, .budget = LIMIT_WORK);
    checked_gnf(trial, text_string(&text));
  }
}

static void stays_small_where_substitution_explodes(void **state) {
  const Grammar *gnf = checked_gnf(
      *state, "S -> A S S | a\nA -> b B B B | B A A | ε\nB -> C S S | S S C\nC -> S S | b");
  assert_in_range(gnf->rules.count, 1, 300);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      WITH_CONTEXT(random_grammars_keep_their_words),
      WITH_CONTEXT(stays_small_where_substitution_explodes),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
