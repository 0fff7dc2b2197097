#include "algorithms/automata/compare.h"
#include "algorithms/expressions/as_fa.h"
#include "algorithms/expressions/identities/inclusion.h"
#include "algorithms/expressions/to_regex.h"
#include "kinds/regex/notation.h"
#include "reading/alphabet.h"
#include "support.h"

// Parts are often used twice, since most identities need a repeat.
static const Regex *random_regex(Context *ctx, int depth, Regexes *made) {
  if (made->count && random_below(4) == 0)
    return made->items[random_below(made->count)];
  if (!depth)
    return random_below(20) ? regex_symbol(ctx, random_below(7) / 2 - 1)
                            : regex_leaf(ctx, REGEX_EMPTY_SET);
  const Regex *regex = random_regex(ctx, random_below(depth), made);
  int shape = random_below(5);
  if (!shape)
    regex = regex_unary(ctx, REGEX_STAR, regex);
  else
    regex = regex_flat_pair(ctx, shape < 3 ? REGEX_UNION : REGEX_CONCAT, regex,
                            random_regex(ctx, depth - 1, made));
  PUSH(ctx, made, regex);
  return regex;
}

static bool same_language(Context *ctx, const Regex *first, const Regex *second) {
  return fa_compare(ctx, regex_as_fa(ctx, first), regex_as_fa(ctx, second)).equal;
}

static void every_identity_keeps_the_language(void **state) {
  Context *ctx = *state;
  read_alphabet(ctx, "abc");
  for (int round = 0; round < 700; round++) {
    const Regex *regex = random_regex(ctx, 3 + random_below(3), &(Regexes){0});
    Chain chain = simplify_finally(&(Simplifier){.ctx = ctx}, regex);
    assert_false(failed(ctx));
    bool kept = same_language(ctx, regex, chain.last);
    if (!kept)
      print_error("%s is not %s\n", write_regex(ctx, regex), write_regex(ctx, chain.last));
    assert_true(kept);
  }
}

static void covering_agrees_with_automata(void **state) {
  Context *ctx = *state;
  read_alphabet(ctx, "abc");
  for (int round = 0; round < 400; round++) {
    Regexes made = {0};
    const Regex *outer = random_regex(ctx, 4, &made), *inner = random_regex(ctx, 2, &made);
    if (regex_covers(ctx, outer, inner))
      assert_true(same_language(ctx, outer, regex_binary(ctx, REGEX_UNION, outer, inner)));
  }
}

static void each_identity_is_named(void **state) {
  Context *ctx = *state;
  static const char *const rows[][3] = {
      {"a∅b", "∅", "∅r = r∅ = ∅"},
      {"∅*", "ε", "∅* = ε"},
      {"ab+c+ab", "ab+c", "r + r = r"},
      {"a*+aa", "a*", "r + s = r when r covers s"},
      {"ε+ab(ab)*", "(ab)*", "ε + rr* = r*"},
      {"ε+(ab)*ab", "(ab)*", "ε + r*r = r*"},
      {"ε+a(ba)*b", "(ab)*", "ε + r(sr)*s = (rs)*"},
      {"(ε+a)*", "a*", "(ε + r)* = r*"},
      {"(a*+bc)*", "(a+bc)*", "(r* + s)* = (r + s)*"},
      {"(a*b*)*", "(a+b)*", "under a star, rs is r + s when both match ε"},
      {"(a+bc+abc)*", "(a+bc)*", "(r + s)* = r* when r* covers s"},
      {"a*a*b", "a*b", "r*r* = r*"},
      {"(ε+a)a*b", "a*b", "(ε + s)r* = r* when r* covers s"},
      {"a*(bca*)*", "(a+bc)*", "r*(sr*)* = (r + s)*"},
      {"(a*bc)*a*", "(a+bc)*", "(r*s)*r* = (r + s)*"},
      {"a*bc(a*bc)*", "(a+bc)*bc", "r*s(r*s)* = (r + s)*s"},
      {"(bca*)*bca*", "bc(a+bc)*", "(sr*)*sr* = s(r + s)*"},
      {"a*aa*", "aa*", "a factor that adds no word can go"},
      {"abc+aba", "ab(c+a)", "rs + rt = r(s + t)"},
      {"b+aa*b", "a*b", "sr + tr = (s + t)r"},
      {"a+b+(a+b)cc*", "(a+b)c*", "rs + rt = r(s + t)"},
      {"ca*(ε+b(a+b)*)", "c(a+b)*", "one part matches every word over its symbols"},
      {"ab(ab)*", "(ab)^+", "rr* = r⁺"},
  };
  for (int i = 0; i < COUNT_OF(rows); i++) {
    const Regex *regex = read_regex(ctx, rows[i][0]);
    Chain chain = simplify_finally(&(Simplifier){.ctx = ctx}, regex);
    assert_string_equal(write_regex(ctx, chain.last), rows[i][1]);
    assert_string_equal(chain.links.items[0].identity, rows[i][2]);
    assert_true(same_language(ctx, regex, chain.last));
  }
}

static void an_automaton_becomes_an_expression_without_steps(void **state) {
  Context *ctx = *state;
  const Fa *fa = regex_as_fa(ctx, read_regex(ctx, "(a+b)*abb"));
  assert_string_equal(write_regex(ctx, fa_as_regex(ctx, fa)), "(a+b)*abb");
}

int main(void) {
  const struct CMUnitTest tests[] = {
      WITH_CONTEXT(every_identity_keeps_the_language),
      WITH_CONTEXT(covering_agrees_with_automata),
      WITH_CONTEXT(each_identity_is_named),
      WITH_CONTEXT(an_automaton_becomes_an_expression_without_steps),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
