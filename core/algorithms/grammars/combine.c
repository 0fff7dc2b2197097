#include "algorithms/grammars/combine.h"

static bool is_free(Context *ctx, const Joining *joining, const char *name) {
  for (int side = 0; side < 2 && joining->operands[side]; side++)
    if (names_find(&joining->operands[side]->variables, name) >= 0)
      return false;
  return names_find(&joining->result->variables, name) < 0 && names_find(ctx->alphabet, name) < 0;
}

// Takes no name that a variable still to be copied may want.
static int add_new_variable(Context *ctx, Joining *joining, const char *name) {
  while (!is_free(ctx, joining, name) && spend(ctx, 8))
    name = format(ctx, "%s'", name);
  return grammar_fresh_variable(ctx, joining->result, name);
}

static void copy_variables(Context *ctx, Joining *joining, int side) {
  const Grammar *grammar = joining->operands[side];
  Ints listed = grammar_listed_variables(ctx, grammar);
  joining->renumbered[side] = NEW_ARRAY(ctx, int, grammar_variable_count(grammar));
  for (int i = 0; i < listed.count && !failed(ctx); i++) {
    const char *name = grammar_variable_name(grammar, listed.items[i]);
    bool clashes =
        names_find(&joining->result->variables, name) >= 0 || names_find(ctx->alphabet, name) >= 0;
    if (clashes)
      PUSH(ctx, &joining->renamed[side], listed.items[i]);
    joining->renumbered[side][listed.items[i]] = clashes
                                                     ? add_new_variable(ctx, joining, name)
                                                     : grammar_variable(ctx, joining->result, name);
  }
}

static void add_start_rules(Context *ctx, Joining *joining) {
  Grammar *result = joining->result;
  int starts[] = {0, variable_symbol(result->start)}; // a star's second "operand" is itself
  for (int side = 0; side < 2 && joining->operands[side]; side++)
    starts[side] = variable_symbol(joining->renumbered[side][joining->operands[side]->start]);
  if (joining->kind == LANGUAGE_UNION) {
    grammar_add_rule(ctx, result, result->start, ints_of(ctx, starts[0]));
    grammar_add_rule(ctx, result, result->start, ints_of(ctx, starts[1]));
    return;
  }
  grammar_add_rule(ctx, result, result->start, (Ints){starts, 2, 2});
  if (joining->kind == LANGUAGE_STAR)
    grammar_add_rule(ctx, result, result->start, (Ints){0});
}

const Joining *join_grammars(Context *ctx, LanguageOperator kind, const Grammar *first,
                             const Grammar *second) {
  Joining *joining = NEW(ctx, Joining);
  *joining = (Joining){kind, {first, second}, .result = NEW(ctx, Grammar)};
  joining->result->start = add_new_variable(ctx, joining, is_free(ctx, joining, "S") ? "S" : "S0");
  for (int side = 0; side < 2 && joining->operands[side]; side++) {
    copy_variables(ctx, joining, side);
    grammar_add_renumbered(ctx, joining->result, joining->operands[side],
                           joining->renumbered[side]);
  }
  add_start_rules(ctx, joining);
  return failed(ctx) ? NULL : joining;
}

const Grammar *grammar_reversed(Context *ctx, const Grammar *grammar) {
  Grammar *reversed = grammar_with_variables_of(ctx, grammar);
  for (int i = 0; i < grammar->rules.count && !failed(ctx); i++)
    grammar_add_rule(ctx, reversed, grammar->rules.items[i].head,
                     ints_reversed(ctx, rule_body(grammar, i)));
  return failed(ctx) ? NULL : reversed;
}
