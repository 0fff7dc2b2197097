// Grammars for each clean-up, normal form and CYK: faulty in the way that the method mends, and in
// no other.
#include "algorithms/normal_forms/cleanup.h"
#include "algorithms/normal_forms/left_corners.h"
#include "algorithms/normal_forms/rewriting.h"
#include "methods/grammars/cyk/cyk.h"
#include "problems/random_grammar.h"
#include "reading/word.h"

// NULL if a variable is useless.
static const Grammar *draw_useful(Draw *draw, const Recipe *recipe) {
  const Grammar *grammar = random_grammar(draw, recipe);
  const Useless *useless = grammar ? remove_useless(draw->ctx, grammar) : NULL;
  return useless && useless->reachable.members.count == recipe->variables ? grammar : NULL;
}

static bool suits(Draw *draw, const Recipe *recipe, const Grammar *result) {
  return result && within(result->rules.count, recipe->result) &&
         has_fair_language(draw->ctx, draw->model.grammar);
}

static int last_round(Growth growth) {
  return growth.found.count ? growth.round_of[growth.found.items[growth.found.count - 1]] : 0;
}

// From the second level on, the first pass cuts a variable off, so the order of the passes matters.
bool make_remove_useless(Draw *draw) {
  static const char bodies[] = "tV Vt OV tVt tOV tH", endings[] = "t t tt tO";
  static const Recipe recipes[] = {{4, {8, 9}, {3, 5}, bodies, endings, 1},
                                   {5, {10, 11}, {3, 7}, bodies, endings, 1},
                                   {6, {12, 14}, {5, 8}, bodies, endings, 2}};
  const Recipe *recipe = &recipes[draw->level];
  const Grammar *grammar = random_grammar(draw, recipe);
  const Useless *useless = grammar ? remove_useless(draw->ctx, grammar) : NULL;
  if (!useless)
    return false;
  Ints reached = reach_from_start(draw->ctx, grammar).members, kept = useless->reachable.members;
  Ints generating = useless->generating.members;
  bool cuts_off = false;
  for (int i = 0; i < reached.count; i++)
    cuts_off |= ints_has(generating, reached.items[i]) && !ints_has(kept, reached.items[i]);
  return generating.count == recipe->variables - 1 - draw->level / 2 &&
         kept.count >= 2 + draw->level / 2 && kept.count < generating.count &&
         reached.count >= recipe->variables - 1 && cuts_off == (draw->level > 0) &&
         last_round(useless->generating) >= 2 + draw->level / 2 &&
         within(useless->result->rules.count, recipe->result) &&
         has_fair_language(draw->ctx, useless->result);
}

// Books differ on whether to keep A → A, so no problem leads to it.
static bool has_idle_rule(const Grammar *grammar) {
  for (int i = 0; i < grammar->rules.count; i++) {
    Production rule = grammar->rules.items[i];
    if (rule.body.count == 1 && rule.body.items[0] == variable_symbol(rule.head))
      return true;
  }
  return false;
}

// From the second level on, some variable is nullable only through others.
bool make_remove_nullable(Draw *draw) {
  static const Recipe recipes[] = {{3, {6, 7}, {8, 11}, "tV Vt tVt OtO tOO", "e e t", 0},
                                   {4, {8, 9}, {12, 16}, "tV Vt tVt OO OO OtO", "e e t", 0},
                                   {4, {8, 10}, {17, 22}, "tV Vt tVt OO OOO OtO OOtO", "e e t", 0}};
  const Recipe *recipe = &recipes[draw->level];
  const Grammar *grammar = draw_useful(draw, recipe);
  const Nullable *removal = grammar ? remove_nullable(draw->ctx, grammar, ALL_AT_ONCE) : NULL;
  if (!removal || has_idle_rule(removal->result))
    return false;
  Growth nullable = removal->nullable;
  return (draw->level == 2 || !nullable.round_of[0]) &&
         (last_round(nullable) > 1) == (draw->level > 0) && suits(draw, recipe, removal->result);
}

// A chain of unit rules, then a longer or forked one, then a cycle.
bool make_remove_units(Draw *draw) {
  static const char bodies[] = "O O O tV Vt tVt OV", endings[] = "t t tt tV";
  static const Recipe recipes[] = {{3, {6, 7}, {7, 11}, bodies, endings, 0},
                                   {4, {9, 10}, {11, 16}, bodies, endings, 0},
                                   {4, {9, 11}, {14, 20}, bodies, endings, 0}};
  const Recipe *recipe = &recipes[draw->level];
  const Grammar *grammar = draw_useful(draw, recipe);
  const Units *units = grammar ? remove_units(draw->ctx, grammar) : NULL;
  if (!units)
    return false;
  int pairs = 0, on_cycle = 0;
  for (int variable = 0; variable < recipe->variables; variable++) {
    pairs += units->reach[variable].found.count - 1;
    on_cycle += units->reach[variable].on_cycle;
  }
  return units->unit_rules.count >= 2 + draw->level && units->reach[0].found.count > 1 &&
         pairs > units->unit_rules.count + on_cycle && on_cycle < recipe->variables &&
         (on_cycle > 0) == (draw->level == 2) && suits(draw, recipe, units->result);
}

// A clean grammar, then one with a unit rule, then one with an empty rule too. The result that is
// measured is the cleaned grammar.
bool make_cnf(Draw *draw) {
  static const Recipe recipes[] = {{2, {4, 5}, {4, 5}, "tV Vt tVt tVV VtV ttV", "t t tt", 0},
                                   {3, {6, 7}, {6, 8}, "O O tV tVt tVV VtV tVtV", "t t tt", 0},
                                   {3, {6, 7}, {9, 12}, "O tV OO tVt tVV VtV", "e t", 0}};
  const Recipe *recipe = &recipes[draw->level];
  const Grammar *grammar = draw_useful(draw, recipe);
  const Cleanup *cleanup = grammar ? clean_up(draw->ctx, grammar) : NULL;
  if (!cleanup)
    return false;
  int cuts = 0;
  for (int i = 0; i < cleanup->result->rules.count; i++) {
    int length = cleanup->result->rules.items[i].body.count;
    cuts += length > 2 ? length - 2 : 0;
  }
  Growth nullable = cleanup->nullable->nullable;
  return cuts >= 2 && cuts <= 3 + draw->level && !nullable.round_of[0] &&
         (nullable.members.count > 0) == (draw->level == 2) &&
         (cleanup->units->unit_rules.count > 0) == (draw->level > 0) &&
         !has_idle_rule(cleanup->nullable->result) && suits(draw, recipe, cleanup->result);
}

// The coin says whether the word is in. Either way the table is neither bare nor full, and stays
// alive up to the row below the top.
bool make_cyk(Draw *draw) {
  static const Recipe recipes[] = {{3, {6, 7}, {6, 7}, "OV VO", "t", 0},
                                   {4, {8, 9}, {8, 9}, "OV VO", "t t t OO", 0},
                                   {4, {9, 10}, {9, 10}, "OV VO VV", "t t t OO", 0}};
  Context *ctx = draw->ctx;
  const Recipe *recipe = &recipes[draw->level];
  const Grammar *grammar = draw_useful(draw, recipe);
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
         2 * entries <= 3 * cells && suits(draw, recipe, grammar);
}

typedef enum { NO_RECURSION, DIRECT_RECURSION, INDIRECT_RECURSION } Recursion;

static Recursion recursion_in(Context *ctx, const Grammar *grammar) {
  Grammar *rest = grammar_with_variables_of(ctx, grammar);
  for (int i = 0; i < grammar->rules.count; i++) {
    Production rule = grammar->rules.items[i];
    if (leading_variable(rule.body) != rule.head)
      grammar_add_rule(ctx, rest, rule.head, rule.body);
  }
  if (find_left_recursion(ctx, rest).recursive >= 0)
    return INDIRECT_RECURSION;
  return rest->rules.count < grammar->rules.count ? DIRECT_RECURSION : NO_RECURSION;
}

// The two lemmas in the listed order leave no choice, and these grammars are far too small for
// another order to be tried. Bodies must stay short enough to write.
static bool make_rewritable(Draw *draw, const Recipe *recipe, Recursion wanted,
                            RewritingGoal goal) {
  Context *ctx = draw->ctx;
  const Grammar *grammar = draw_useful(draw, recipe);
  if (!grammar || recursion_in(ctx, grammar) != wanted || failed(ctx))
    return false;
  const Rewriting *rewriting = rewrite_grammar(ctx, grammar, NAMES_KEPT, goal);
  const Grammar *result = rewriting ? rewriting_result(ctx, rewriting) : NULL;
  for (int i = 0; result && i < result->rules.count; i++)
    if (result->rules.items[i].body.count > 4 + draw->level / 2)
      return false;
  return result && result->rules.count >= grammar->rules.count + 2 && suits(draw, recipe, result);
}

bool make_remove_left_recursion(Draw *draw) {
  static const Recipe recipes[] = {{2, {4, 6}, {7, 11}, "Ht HtO HO Htt tO tOt", "t tt tO", 0},
                                   {2, {4, 5}, {8, 12}, "Ot Ot OV OtV tV", "t t tt", 0},
                                   {3, {6, 8}, {13, 18}, "Ot Ot OV Ht tV", "t", 0}};
  return make_rewritable(draw, &recipes[draw->level],
                         draw->level ? INDIRECT_RECURSION : DIRECT_RECURSION,
                         UNTIL_NO_LEFT_RECURSION);
}

bool make_gnf(Draw *draw) {
  static const Recipe recipes[] = {{3, {6, 7}, {8, 10}, "OV OV Ot tV tVt", "t", 0},
                                   {2, {4, 5}, {9, 14}, "HO Ht OV OV tV tVV", "t", 0},
                                   {2, {4, 5}, {14, 20}, "OV OV Ot OtV tV", "t t tV", 0}};
  return make_rewritable(draw, &recipes[draw->level], (Recursion)draw->level, UNTIL_TERMINALS_LEAD);
}
