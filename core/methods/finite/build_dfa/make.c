// Languages in plain English, of one condition or two, each with its minimal DFA.
#include "algorithms/automata/compare.h"
#include "algorithms/expressions/as_fa.h"
#include "kinds/regex/notation.h"
#include "problems/draw.h"

// In both texts X is a symbol, Y the other one, W a word and N a number.
static const struct {
  const char *phrase, *expression;
} conditions[] = {
    {"start with W", "WΣ*"},
    {"end with W", "Σ*W"},
    {"contain W as a substring", "Σ*WΣ*"},
    {"do not contain W as a substring", "~(Σ*WΣ*)"},
    {"do not end with W", "~(Σ*W)"},
    {"have an even number of X’s", "(Y+XY*X)*"},
    {"have an odd number of X’s", "Y*X(Y+XY*X)*"},
    {"have exactly N X’s", "Y*(XY*)^N"},
    {"have at least N X’s", "(Y*X)^NΣ*"},
    {"have at most N X’s", "Y*(X?Y*)^N"},
    {"have a number of X’s that is a multiple of three", "(Y+XY*XY*X)*"},
    {"have even length", "(ΣΣ)*"},
    {"have odd length", "Σ(ΣΣ)*"},
    {"have a length that is a multiple of three", "(ΣΣΣ)*"},
    {"have X as their second symbol", "ΣXΣ*"},
    {"have X as their second symbol from the end", "Σ*XΣ"},
    {"have X as their third symbol from the end", "Σ*XΣΣ"},
    {"have Y straight after every X", "(Y+XY)*"},
    {"have X in every odd position (first, third and so on)", "(XΣ)*X?"},
    {"start and end with different symbols", "XΣ*Y+YΣ*X"},
};

enum { WORD_CONDITIONS = 5 }; // those with W come first, and are drawn twice as often

typedef struct {
  const char *phrase;
  const Regex *regex;
  int family;
} Condition;

static const char *filled(Context *ctx, const char *pattern, const char *const values[4]) {
  Text text = {0};
  for (; *pattern; pattern++)
    if (*pattern == 'N' || (*pattern >= 'W' && *pattern <= 'Y'))
      text_add(ctx, &text, values[*pattern == 'N' ? 3 : *pattern - 'W']);
    else
      text_add_part(ctx, &text, pattern, 1);
  return text_string(&text);
}

static Condition draw_condition(Draw *draw, int word_length) {
  Context *ctx = draw->ctx;
  int family = roll(draw, COUNT_OF(conditions) + WORD_CONDITIONS) % COUNT_OF(conditions);
  int symbol = roll(draw, 2), is_three = roll(draw, 2);
  const char *w = random_word(draw, word_length);
  const char *x = names_get(ctx->alphabet, symbol), *y = names_get(ctx->alphabet, !symbol);
  const char *plain[] = {w, x, y, is_three ? "3" : "2"};
  const char *rich[] = {as_symbol(ctx, w), as_symbol(ctx, x), as_symbol(ctx, y),
                        is_three ? "three" : "two"};
  return (Condition){filled(ctx, conditions[family].phrase, rich),
                     read_regex(ctx, filled(ctx, conditions[family].expression, plain)), family};
}

// A state for each remainder; a digit doubles the number so far and is added to it.
static const Fa *binary_remainders(Draw *draw, const char **phrase) {
  Context *ctx = draw->ctx;
  int divisor = 3 + roll(draw, 5), wanted = roll(draw, 2) ? roll(draw, divisor) : 0;
  Fa *fa = NEW(ctx, Fa);
  for (int state = 0; state < divisor; state++) {
    fa_add_state(ctx, fa, NULL, state == wanted);
    for (int digit = 0; digit < 2; digit++)
      fa_add_move(ctx, fa, state, digit, (2 * state + digit) % divisor);
  }
  *phrase = format(
      ctx,
      "are binary numbers %s by %d. Leading zeros are allowed, and the empty word counts as zero",
      wanted ? format(ctx, "with remainder %d when divided", wanted) : "divisible", divisor);
  return fa_finish(ctx, fa);
}

// NULL unless each condition makes a difference.
static const Fa *two_conditions(Draw *draw, const char **phrase) {
  Context *ctx = draw->ctx;
  bool either = draw->level == 2 && !roll(draw, 3);
  Condition first = draw_condition(draw, 1 + draw->level);
  Condition second = draw_condition(draw, draw->level);
  if (failed(ctx) || (first.family == second.family && first.family < WORD_CONDITIONS))
    return NULL;
  const Fa *fa = regex_as_fa(
      ctx, regex_binary(ctx, either ? REGEX_UNION : REGEX_INTERSECTION, first.regex, second.regex));
  for (int i = 0; i < 2; i++) {
    const Fa *alone = regex_as_fa(ctx, i ? second.regex : first.regex);
    if (failed(ctx) || fa_compare(ctx, fa, alone).equal)
      return NULL;
  }
  *phrase = format(ctx, either ? "%s, or that %s, or both" : "%s and that %s", first.phrase,
                   second.phrase);
  return fa;
}

static bool make(Draw *draw) {
  static const uint8_t states[][2] = {{2, 4}, {4, 6}, {6, 9}};
  Context *ctx = draw->ctx;
  const char *phrase = NULL;
  const Fa *fa = NULL;
  if (draw->level && same(names_get(ctx->alphabet, 0), "0") && !roll(draw, 12)) {
    fa = binary_remainders(draw, &phrase);
  } else if (draw->level == 2 || (draw->level && draw->coin)) {
    fa = two_conditions(draw, &phrase);
  } else {
    Condition only = draw_condition(draw, 2 + draw->level + roll(draw, 2));
    fa = only.regex ? regex_as_fa(ctx, only.regex) : NULL;
    phrase = only.phrase;
  }
  const Dfa *dfa = smallest_dfa(ctx, fa);
  if (!within(dfa_state_count(dfa), states[draw->level]))
    return false;
  draw->model = fa_model(dfa_as_fa(ctx, dfa));
  draw->task = format(ctx, "Build a DFA for the words that %s.", phrase);
  return true;
}

const Generator generator_build_dfa = {GENERATOR(make, "ab 01", "DFA design", NULL), .order = 140,
                                       .job = {"grade", "build", "dfa"}};
