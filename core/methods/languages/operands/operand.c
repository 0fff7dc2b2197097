#include "methods/languages/operands/operand.h"

#include "algorithms/automata/subset.h"
#include "algorithms/expressions/as_fa.h"
#include "algorithms/expressions/to_dfa.h"
#include "base/trial.h"

// Enough to find the minimal DFA of any expression whose DFA is worth drawing.
enum { SMALL_DFA_WORK = 500 * 1000 };

static const Dfa *subsets_dfa(Context *ctx, const Fa *nfa, bool named) {
  Subsets *subsets = subset_construction(ctx, nfa);
  if (subsets && named)
    subsets_name(subsets, NAMED_BY_SETS);
  return failed(ctx) ? NULL : &subsets->dfa;
}

static bool make_dfa(Context *ctx, Operand *operand, bool named) {
  if (operand->regex) {
    operand->form = OPERAND_MINIMAL;
    operand->dfa = regex_minimal_dfa(ctx, operand->regex);
  } else if (fa_is_deterministic(operand->given)) {
    operand->form = fa_is_complete(ctx, operand->given) ? OPERAND_AS_GIVEN : OPERAND_WITH_TRAP;
    operand->dfa = dfa_with_trap(ctx, operand->given);
  } else {
    operand->form = OPERAND_SUBSETS;
    operand->dfa = subsets_dfa(ctx, operand->given, named);
  }
  operand->fa = operand->dfa ? dfa_as_fa(ctx, operand->dfa) : NULL;
  return operand->fa != NULL;
}

static Fa *without_trap(Context *ctx, const Dfa *minimal) {
  int trap = dfa_trap(minimal);
  Fa *fa = NEW(ctx, Fa);
  for (int state = 0; state < dfa_state_count(minimal) && !failed(ctx); state++) {
    if (state == trap && state != minimal->start)
      continue;
    int from = fa_add_state(ctx, fa, NULL, minimal->accept.items[state]);
    for (int symbol = 0; symbol < minimal->symbol_count; symbol++) {
      int to = dfa_next(minimal, state, symbol);
      if (to != trap)
        fa_add_move(ctx, fa, from, symbol, trap >= 0 && to > trap ? to - 1 : to);
    }
  }
  return fa_finish(ctx, fa);
}

// The minimal DFA reads best, unless it is far larger than the expression.
static Fa *small_machine(Context *ctx, const Regex *regex) {
  Fa *nfa = regex_as_fa(ctx, regex);
  if (!nfa)
    return NULL;
  Context *trial = TRIAL(ctx, .budget = SMALL_DFA_WORK);
  const Dfa *minimal = regex_minimal_dfa(trial, regex);
  return minimal && dfa_state_count(minimal) <= 2 * fa_state_count(nfa) ? without_trap(ctx, minimal)
                                                                        : nfa;
}

bool make_operand(Context *ctx, Operand *operand, OperandNeed need) {
  if (need != NEED_NFA)
    return make_dfa(ctx, operand, need == NEED_NAMED_DFA);
  if (operand->regex) {
    operand->form = OPERAND_SMALL;
    operand->fa = small_machine(ctx, operand->regex);
  } else {
    operand->form = OPERAND_AS_GIVEN;
    operand->fa = NEW(ctx, Fa);
    *operand->fa = *operand->given;
  }
  return !failed(ctx);
}

static bool has_own_names(const Operand *operand) {
  return operand->form == OPERAND_AS_GIVEN || operand->form == OPERAND_WITH_TRAP;
}

static bool any_taken(const Names *taken, Strings names) {
  for (int i = 0; i < names.count; i++)
    if (names_find(taken, names.items[i]) >= 0)
      return true;
  return false;
}

// Numbers the states after `letter`, or without one keeps their names, with primes if need be.
static void name_apart(Context *ctx, Fa *fa, const char *letter, const Names *taken) {
  Strings names = {0};
  for (int state = 0; state < fa_state_count(fa); state++)
    PUSH(ctx, &names, letter ? format(ctx, "%s%d", letter, state) : fa_name(ctx, fa, state));
  while (any_taken(taken, names) && spend(ctx, (int64_t)names.count * 20))
    for (int state = 0; state < names.count; state++)
      names.items[state] = format(ctx, "%s'", names.items[state]);
  fa->names = names;
}

static void name_beside(Context *ctx, Fa *fa, const char *letter, const Fa *other) {
  Names taken = fa_names(ctx, other);
  if (letter && names_find(&taken, format(ctx, "%s0", letter)) >= 0)
    letter = "r";
  name_apart(ctx, fa, letter, &taken);
}

// Machines made here get a letter each, as in p0 and q0. If the user's own names clash, the second
// machine's get primes.
static void name_both_apart(Context *ctx, Operand *first, Operand *second) {
  if (!has_own_names(first) && has_own_names(second)) {
    name_beside(ctx, first->fa, "p", second->fa);
    return;
  }
  if (!has_own_names(first))
    name_apart(ctx, first->fa, "p", &(Names){0});
  name_beside(ctx, second->fa, has_own_names(second) ? NULL : "q", first->fa);
}

bool call_operands(Call *call, OperandNeed need, Operand *operands) {
  int count = method_input_count(call->method);
  for (int i = 0; i < count; i++) {
    operands[i] = call->inputs[i].kind == MODEL_REGEX ? (Operand){.regex = call->inputs[i].regex}
                                                      : (Operand){.given = call_fa(call, i)};
    if (failed(call->ctx) || !make_operand(call->ctx, &operands[i], need))
      return false;
  }
  if (count == 2)
    name_both_apart(call->ctx, &operands[0], &operands[1]);
  return !failed(call->ctx);
}

Product *operands_product(Context *ctx, const Operand *operands, ProductRule rule) {
  Product *product = product_construction(ctx, operands[0].dfa, operands[1].dfa, rule);
  if (product)
    product_name(ctx, product, operands[0].fa, operands[1].fa);
  return failed(ctx) ? NULL : product;
}
