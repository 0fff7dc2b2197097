// Small grammars from menus of bodies, laid out as a person would write them.
#include "problems/grammar_problems.h"

#include "algorithms/grammars/words.h"

#include <string.h>

enum { MOST_BODIES = 3, LONGEST_BODY = 4, SHORT_WORD = 6, FEWEST_WORDS = 4, MOST_WORDS = 90 };

// `newest` is the last variable met so far. A later one is taken only in its turn.
static Ints draw_body(Draw *draw, const char *shape, int head, int variables, int *newest) {
  Ints body = {0};
  for (; *shape > ' ' && *shape != 'e'; shape++) {
    int symbol = *shape == 'H'   ? head
                 : *shape == 't' ? roll(draw, symbol_count(draw->ctx))
                 : *shape == 'O' ? (head + 1 + roll(draw, variables - 1)) % variables
                                 : roll(draw, variables);
    if (*shape != 't')
      symbol = variable_symbol(symbol > *newest ? ++*newest : symbol);
    PUSH(draw->ctx, &body, symbol);
  }
  return body;
}

const Grammar *random_grammar(Draw *draw, const Recipe *recipe) {
  Context *ctx = draw->ctx;
  Grammar *grammar = NEW(ctx, Grammar);
  for (int variable = 0; variable < recipe->variables; variable++)
    grammar_variable(ctx, grammar, format(ctx, "%c", "SABCDE"[variable]));
  int barren = 0;
  for (int i = 0; i < recipe->barren; i++)
    barren |= 2 << roll(draw, recipe->variables - 1);
  for (int head = 0, newest = 0; head < recipe->variables; head++) {
    const char *shapes[MOST_BODIES];
    int count = 2 + !roll(draw, 3);
    for (int i = 0; i < count; i++) {
      bool is_ending = i == count - 1 && (head || !roll(draw, 2));
      shapes[i] = pick(draw, barren >> head & 1 ? "tH Ht OH tHO tO"
                             : is_ending        ? recipe->endings
                                                : recipe->bodies);
    }
    newest = head > newest ? head : newest;
    for (int length = LONGEST_BODY; length >= 0; length--)
      for (int i = 0; i < count; i++)
        if ((int)strcspn(shapes[i], " e") == length)
          grammar_add_rule(ctx, grammar, head,
                           draw_body(draw, shapes[i], head, recipe->variables, &newest));
  }
  draw->model = grammar_model(grammar);
  return !failed(ctx) && within(grammar->rules.count, recipe->rules) ? grammar : NULL;
}

bool has_fair_language(Context *ctx, const Grammar *grammar) {
  if (grammar_terminals(ctx, grammar).count < symbol_count(ctx))
    return false;
  int words = grammar_first_words(ctx, grammar, MOST_WORDS + 1, SHORT_WORD).words.count;
  return words >= FEWEST_WORDS && words <= MOST_WORDS;
}
