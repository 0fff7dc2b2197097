#include "methods/grammars/cyk/cyk.h"
#include "problems/grammar_problems.h"
#include "reading/word.h"

// The coin says whether the word is in. Either way the table is neither bare nor full, and stays
// alive up to the row below the top.
static bool make(Draw *draw) {
  static const Recipe recipes[] = {{3, {6, 7}, {6, 7}, "OV VO", "t", 0},
                                   {4, {8, 9}, {8, 9}, "OV VO", "t t t OO", 0},
                                   {4, {9, 10}, {9, 10}, "OV VO VV", "t t t OO", 0}};
  Context *ctx = draw->ctx;
  const Recipe *recipe = &recipes[draw->level];
  const Grammar *grammar = random_useful_grammar(draw, recipe);
  int length = 4 + draw->level, changes = 0, empty = 0, shared = 0, entries = 0;
  draw->word = random_word(draw, length);
  Ints word = word_read(ctx, draw->word).symbols;
  const CykTable *table = grammar && !failed(ctx) ? cyk_table(ctx, grammar, word) : NULL;
  if (!table || cyk_derives(table, 0, 0, length) != draw->coin)
    return false;
  bool stays_alive = false;
  for (int from = 0; from < length - 1; from++) {
    changes += word.items[from] != word.items[from + 1];
    for (int to = from + 2; to <= length; to++) {
      int count = cyk_cell(ctx, table, from, to).count;
      empty += !count;
      shared += count > 1;
      entries += count;
      stays_alive |= count && to - from == length - 1;
    }
  }
  int cells = length * (length - 1) / 2;
  return changes >= 2 && stays_alive && empty && 3 * empty <= cells && shared > draw->level &&
         2 * entries <= 3 * cells && is_fair_problem(draw, recipe, grammar);
}

const Generator generator_cyk = {
    GENERATOR(make, "ab", "CYK", "Fill the CYK table to decide whether this grammar generates "),
    .order = 120};
