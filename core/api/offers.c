// Which operations are worth doing on a model. Many more would succeed, by converting it first or
// by finding nothing to do.
#include "api/next.h"
#include "kinds/grammar/forms.h"

// What a model is. An NFA with empty moves is of two sorts, and so is a regular grammar.
enum {
  DFA = 1 << 0,
  NFA = 1 << 1,
  EMPTY_MOVES = 1 << 2,
  REGEX = 1 << 3,
  GRAMMAR = 1 << 4,
  RIGHT_ONLY = 1 << 5,
  LEFT_ONLY = 1 << 6,
  BOTH_SIDES = 1 << 7,
  PDA_BY_STATE = 1 << 8,
  PDA_BY_STACK = 1 << 9,
  TM = 1 << 10,

  FA = DFA | NFA,
  REGULAR_GRAMMAR = RIGHT_ONLY | LEFT_ONLY | BOTH_SIDES,
  PDA = PDA_BY_STATE | PDA_BY_STACK,
  REGULAR = FA | REGEX | REGULAR_GRAMMAR,
  CONTEXT_FREE = REGULAR | GRAMMAR | PDA,
};

static const struct {
  const char *group, *op, *label;
  int suits;
} offers[] = {
    {"try", "run", "Run a word", FA | REGEX | PDA | TM},
    {"try", "derive", "Derive a word", GRAMMAR},
    {"try", "cyk", "Test a word by CYK", GRAMMAR},
    {"try", "words", "List its words", CONTEXT_FREE},
    {"ask", "equivalent", "Compare with another", CONTEXT_FREE},
    {"ask", "grade", "Compare with another", TM},
    {"ask", "emptiness", "Is the language empty?", REGULAR},
    {"ask", "finiteness", "Is the language finite?", REGULAR},
    {"ask", "ambiguity", "Is it ambiguous?", GRAMMAR},
    {"ask", "epsilon-closure", "Find the ε-closures", EMPTY_MOVES},
    {"convert", "subset", "Make it a DFA", NFA},
    {"convert", "regex-to-nfa", "Build an NFA", REGEX},
    {"convert", "regex-to-dfa", "Build a DFA", REGEX},
    {"convert", "to-fa", "Draw its automaton", REGULAR_GRAMMAR},
    {"convert", "to-regex", "Find an expression", FA | REGULAR_GRAMMAR},
    {"convert", "to-grammar", "Write a grammar", FA | REGEX},
    {"convert", "right-to-left", "Make it left-linear", RIGHT_ONLY},
    {"convert", "left-to-right", "Make it right-linear", LEFT_ONLY},
    {"convert", "cnf", "Find its Chomsky form", GRAMMAR},
    {"convert", "gnf", "Find its Greibach form", GRAMMAR},
    {"convert", "grammar-to-pda", "Build a PDA", GRAMMAR},
    {"convert", "pda-final-to-empty", "Accept by empty stack", PDA_BY_STATE},
    {"convert", "pda-empty-to-final", "Accept by final state", PDA_BY_STACK},
    {"convert", "pda-to-grammar", "Write a grammar", PDA},
    {"simplify", "remove-epsilon", "Remove ε-moves", EMPTY_MOVES},
    {"simplify", "minimize", "Minimise it", DFA},
    {"simplify", "minimize", "Find the minimal DFA", REGULAR & ~DFA},
    {"simplify", "remove-nullable", "Remove ε-rules", GRAMMAR},
    {"simplify", "remove-units", "Remove unit rules", GRAMMAR},
    {"simplify", "remove-useless", "Remove useless symbols", GRAMMAR},
    {"simplify", "remove-left-recursion", "Remove left recursion", GRAMMAR},
    {"combine", "complement", "Complement", REGULAR},
    {"combine", "reverse", "Reversal", CONTEXT_FREE},
    {"combine", "star", "Star", CONTEXT_FREE},
    {"combine", "union", "Union", CONTEXT_FREE},
    {"combine", "intersection", "Intersection", REGULAR},
    {"combine", "difference", "Difference", REGULAR},
    {"combine", "concat", "Concatenation", CONTEXT_FREE},
};

static int sorts_of(Model model) {
  static const int by_sides[] = {
      [RIGHT_LINEAR] = RIGHT_ONLY, [LEFT_LINEAR] = LEFT_ONLY, [EITHER_SIDE] = BOTH_SIDES};
  if (model.kind == MODEL_FA)
    return fa_is_deterministic(model.fa) ? DFA : NFA | (fa_has_epsilon(model.fa) ? EMPTY_MOVES : 0);
  if (model.kind == MODEL_REGEX)
    return REGEX;
  if (model.kind == MODEL_GRAMMAR)
    return GRAMMAR | by_sides[grammar_sides(model.grammar)];
  if (model.kind == MODEL_PDA)
    return model.pda->by_empty_stack ? PDA_BY_STACK : PDA_BY_STATE;
  return TM;
}

static void run(Call *call) {
  int sorts = sorts_of(call->inputs[0]);
  json_string(&call->facts, "kind", kind_of(call->inputs[0].kind)->name);
  json_array(&call->facts, "offers");
  for (int i = 0; i < COUNT_OF(offers); i++)
    if (offers[i].suits & sorts)
      write_offer(&call->facts, offers[i].op, offers[i].label, offers[i].group);
  json_end_array(&call->facts);
}

const Operation operation_offers = {
    .name = "offers",
    .title = "What can be done with it",
    .inputs = {"Text"},
    .run = run,
};
