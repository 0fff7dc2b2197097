// The methods whose working is a drawing: only the finished automaton, expression or regular
// grammar is judged, by its language.
#include "base/trial.h"
#include "kinds/grammar/notation.h"
#include "methods/languages/combine/regular/combination.h"
#include "reading/rule_list.h"
#include "sheets/automata/chain.h"
#include "sheets/automata/regular_rules.h"
#include "sheets/automata/written_fa.h"

Finding check_any_automaton(Context *ctx, const Sheet *sheet) {
  return judge_automaton_lines(ctx, BUILD_NFA, working_lines(ctx, sheet), sheet->problem.fa);
}

Finding check_any_dfa(Context *ctx, const Sheet *sheet) {
  return judge_automaton_lines(ctx, BUILD_DFA, working_lines(ctx, sheet), sheet->problem.fa);
}

Finding check_regular_grammar(Context *ctx, const Sheet *sheet) {
  Sides sides = same(sheet->method, "right-to-left")   ? LEFT_LINEAR
                : same(sheet->method, "left-to-right") ? RIGHT_LINEAR
                                                       : EITHER_SIDE;
  return judge_regular_rules(ctx, sheet, sides, sheet->problem.fa);
}

static const Fa *combined(Context *ctx, const Sheet *sheet) {
  static const char *const names[] = {"union",      "intersection", "difference", "concat",
                                      "complement", "star",         "reverse"};
  Combination combination = {
      .operands = {{.given = sheet->problem.fa}, {.given = sheet->second.fa}}};
  while (!same(names[combination.kind], sheet->method))
    combination.kind++;
  if (operand_count(&combination) == 2 && !sheet->second.fa) {
    ctx->input = 0;
    fail_at(ctx, (Place){1, 1, 1}, "This takes two languages. Put a line “and” between them.");
  }
  for (int i = 0; i < operand_count(&combination) && !failed(ctx); i++)
    operand_maker(combination.kind)(ctx, &combination.operands[i]);
  return !failed(ctx) && combine(ctx, &combination) ? combination.result : NULL;
}

static bool is_automaton(Context *ctx, const Sheet *sheet) {
  Context *trial = TRIAL(ctx, .budget = ctx->work_left);
  TokenLines lines = working_lines(trial, sheet);
  for (int i = 0; i < lines.count; i++)
    if (has_kind(lines.items[i], TOKEN_ARROW))
      return true;
  return !failed(trial) && is_rule_list(lines);
}

Finding check_combination(Context *ctx, const Sheet *sheet) {
  const Fa *wanted = combined(ctx, sheet);
  if (!wanted)
    return (Finding){0};
  if (looks_like_grammar(ctx, sheet->text))
    return judge_regular_rules(ctx, sheet, EITHER_SIDE, wanted);
  if (is_automaton(ctx, sheet))
    return judge_automaton_lines(ctx, BUILD_ANY, working_lines(ctx, sheet), wanted);
  return judge_chains(ctx, sheet, wanted, false);
}
