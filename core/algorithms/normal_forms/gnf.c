#include "algorithms/normal_forms/gnf.h"

#include "algorithms/normal_forms/cnf.h"
#include "algorithms/normal_forms/left_corners.h"
#include "kinds/grammar/forms.h"

// Up to here the textbook's result is small, and has the names that a student expects.
enum { FAMILIAR_RULES = 60, TRIAL_RULES = 2000, MOST_COMPACT_RULES = 1000000 };

// Strictly: not even the start may have an empty body.
static bool is_greibach(const Grammar *grammar) {
  return !first_misfit(grammar, FORM_GREIBACH).flaw &&
         grammar_find_rule(grammar, grammar->start, (Ints){0}) < 0;
}

// Adds the rules to `result`. From position `from` on, in bodies of two or more symbols, a terminal
// gives way to its `stand_in` unless that is 0.
static void add_with_stand_ins(Context *ctx, Grammar *result, const Grammar *grammar,
                               const int *stand_in, int from) {
  for (int i = 0; i < grammar->rules.count && !failed(ctx); i++) {
    Ints body = ints_copy(ctx, rule_body(grammar, i));
    for (int at = from; at < body.count && body.count > 1; at++)
      if (!is_variable(body.items[at]) && stand_in[body.items[at]])
        body.items[at] = stand_in[body.items[at]];
    grammar_add_rule(ctx, result, grammar->rules.items[i].head, body);
  }
}

// The terminals that add_with_stand_ins() would look at, sorted.
static Ints terminals_from(Context *ctx, const Grammar *grammar, int from) {
  bool *seen = NEW_ARRAY(ctx, bool, names_count(ctx->alphabet));
  Ints terminals = {0};
  for (int i = 0; i < grammar->rules.count; i++) {
    Ints body = rule_body(grammar, i);
    for (int at = from; at < body.count && body.count > 1; at++)
      if (!is_variable(body.items[at]) && !seen[body.items[at]]) {
        seen[body.items[at]] = true;
        PUSH(ctx, &terminals, body.items[at]);
      }
  }
  ints_sort(terminals);
  return terminals;
}

// Every new variable multiplies the work that follows, so one whose only body is a terminal is
// used for it. With any other body that would add words.
static const Grammar *to_chomsky(Context *ctx, Greibach *greibach) {
  const Grammar *cleaned = greibach->cleanup->result;
  Ints wanted = terminals_from(ctx, cleaned, 0);
  int *stand_in = NEW_ARRAY(ctx, int, names_count(ctx->alphabet));
  for (int i = 0; i < cleaned->rules.count; i++) {
    Production rule = cleaned->rules.items[i];
    if (rule.body.count == 1 && grammar_rules_of(cleaned, rule.head).count == 1 &&
        ints_has(wanted, rule.body.items[0]) && !stand_in[rule.body.items[0]]) {
      stand_in[rule.body.items[0]] = variable_symbol(rule.head);
      PUSH(ctx, &greibach->borrowed, i);
    }
  }
  Grammar *prepared = grammar_with_variables_of(ctx, cleaned);
  add_with_stand_ins(ctx, prepared, cleaned, stand_in, 0);
  const Cnf *cnf = failed(ctx) ? NULL : chomsky_form(ctx, prepared, CNF_BY_TAILS);
  return cnf ? cnf->result : NULL;
}

// The stand-ins are named as Chomsky normal form names them, by converting a rule S → a S for each.
static const Grammar *replace_inner_terminals(Context *ctx, Greibach *greibach) {
  const Grammar *leading = greibach->leading;
  Ints inner = greibach->inner = terminals_from(ctx, leading, 1);
  if (!inner.count)
    return leading;
  Grammar *pairs = grammar_with_variables_of(ctx, leading);
  for (int i = 0; i < inner.count; i++)
    grammar_add_rule(ctx, pairs, pairs->start,
                     (Ints){(int[]){inner.items[i], variable_symbol(pairs->start)}, 2, 2});
  const Cnf *named = chomsky_form(ctx, pairs, CNF_BY_TAILS);
  if (!named)
    return NULL;
  Grammar *result = grammar_with_variables_of(ctx, named->result);
  int *stand_in = NEW_ARRAY(ctx, int, names_count(ctx->alphabet));
  for (int i = 0; i < inner.count; i++) {
    int variable = named->mendings[i].stand_ins.items[0];
    PUSH(ctx, &greibach->stand_ins, variable);
    stand_in[inner.items[i]] = variable_symbol(variable);
    grammar_add_rule(ctx, result, variable, ints_of(ctx, inner.items[i]));
  }
  add_with_stand_ins(ctx, result, leading, stand_in, 1);
  return failed(ctx) ? NULL : result;
}

static const Grammar *finish(Context *ctx, Greibach *greibach) {
  greibach->leading = greibach->rewriting ? rewriting_result(ctx, greibach->rewriting) : NULL;
  return greibach->leading ? replace_inner_terminals(ctx, greibach) : NULL;
}

Greibach *greibach_form(Context *ctx, const Grammar *grammar, RewritingNames names) {
  Greibach *greibach = NEW(ctx, Greibach);
  *greibach = (Greibach){.names = names, .result = grammar};
  if (is_greibach(grammar))
    return greibach;
  greibach->cleanup = clean_up(ctx, grammar);
  if (!greibach->cleanup)
    return NULL;
  grammar = greibach->result = greibach->cleanup->result;
  if (is_greibach(grammar))
    return greibach;
  if (names == NAMES_NUMBERED)
    grammar = greibach->chomsky = to_chomsky(ctx, greibach);
  if (!grammar)
    return NULL;
  greibach->rewriting = rewrite_grammar(ctx, grammar, names, UNTIL_TERMINALS_LEAD);
  greibach->result = finish(ctx, greibach);
  return greibach->result ? greibach : NULL;
}

static const Grammar *convert_within(Context *ctx, const Grammar *grammar, int most_rules) {
  if (!grammar)
    return NULL;
  Greibach greibach = {.rewriting = rewrite_if_small(ctx, grammar, most_rules)};
  const Grammar *result = finish(ctx, &greibach);
  const Useless *useless = result ? remove_useless(ctx, result) : NULL;
  return useless ? useless->result : NULL;
}

const Grammar *grammar_as_gnf(Context *ctx, const Grammar *grammar) {
  const Grammar *cleaned = grammar_cleaned(ctx, grammar);
  if (!cleaned || is_greibach(cleaned))
    return cleaned;
  const Grammar *textbook = convert_within(ctx, cleaned, TRIAL_RULES);
  if (failed(ctx) || (textbook && textbook->rules.count <= FAMILIAR_RULES))
    return textbook;
  const Grammar *compact =
      convert_within(ctx, grammar_by_left_corners(ctx, cleaned), MOST_COMPACT_RULES);
  if (!compact) {
    fail_limit(ctx, "rules made by substitution", MOST_COMPACT_RULES);
    return NULL;
  }
  return textbook && textbook->rules.count <= compact->rules.count ? textbook : compact;
}
