// Union, intersection, difference, concatenation, complement, star and reversal.
#include "algorithms/automata/hopcroft.h"
#include "algorithms/automata/subset.h"
#include "algorithms/expressions/to_regex.h"
#include "kinds/regex/notation.h"
#include "languages/conversions.h"
#include "methods/languages/combine/context_free/parts.h"
#include "methods/languages/combine/regular/combination.h"

static void narrate_on_machines(Trace *trace, const Combination *combination) {
  if (combination->product)
    narrate_product(trace, combination);
  else if (combination->kind == LANGUAGE_COMPLEMENT)
    narrate_complement(trace, combination);
  else if (combination->kind == LANGUAGE_CONCAT)
    narrate_concat(trace, combination);
  else if (combination->kind == LANGUAGE_STAR)
    narrate_star(trace, combination);
  else
    narrate_reverse(trace, combination);
}

// Turns machines into expressions and applies the operator to those: a route that shares nothing
// with the construction shown. It is given up if the expressions grow too long.
static void check_by_expressions(Call *call, const Combination *combination) {
  Context *trial = TRIAL(call->ctx, .budget = LIMIT_WORK / 100);
  const Regex *parts[2] = {0};
  for (int i = 0; i < operand_count(combination) && !failed(trial); i++) {
    const Operand *operand = &combination->operands[i];
    parts[i] = operand->regex ? operand->regex : fa_as_regex(trial, operand->given);
  }
  const Regex *expected = combined_regex(trial, combination->kind, parts[0], parts[1]);
  if (expected && !failed(trial))
    call_check_expression(call, expected, "the language asked for");
}

static void combine_regular(Call *call, LanguageOperator kind) {
  Context *ctx = call->ctx;
  Combination combination = {.kind = kind};
  const Operand *operands = combination.operands;
  if (!call_operands(call, operand_need(kind), combination.operands) || !combine(ctx, &combination))
    return;
  call->result = fa_model(combination.result);
  const Regex *regex = combined_regex(ctx, kind, operands[0].regex, operands[1].regex);
  if (regex && call->output >= OUTPUT_MODEL)
    json_string(&call->working, "regex", write_regex(ctx, regex));
  if (!call->trace)
    return;
  if (same(call_option(call, "show"), "words")) {
    call->leads_nowhere = true; // its reader has not met machines
    narrate_on_words(call->trace, &combination);
    return;
  }
  narrate_on_machines(call->trace, &combination);
  if (regex)
    call_check_expression(call, regex, expression_or(ctx, regex, "that expression"));
  else if (call->trace->answer.step < 0 && !failed(ctx))
    check_by_expressions(call, &combination);
}

static void combine_grammars(Call *call, LanguageOperator kind) {
  Context *ctx = call->ctx;
  const Grammar *grammars[MOST_INPUTS] = {0};
  const char *given[MOST_INPUTS] = {0};
  for (int i = 0; i < method_input_count(call->method); i++) {
    grammars[i] = call_grammar(call, i);
    if (call->inputs[i].kind != MODEL_GRAMMAR)
      given[i] = kind_of(call->inputs[i].kind)->words;
  }
  if (failed(ctx))
    return;
  if (kind == LANGUAGE_REVERSE) {
    call_return_grammar(call, grammar_reversed(ctx, grammars[0]));
    if (call->trace && !failed(ctx))
      narrate_mirroring(call->trace, grammars[0], call->result.grammar, given[0]);
    return;
  }
  const Joining *joining = join_grammars(ctx, kind, grammars[0], grammars[1]);
  call_return_grammar(call, joining ? joining->result : NULL);
  if (call->trace && !failed(ctx))
    narrate_joining(call->trace, joining, given);
}

// NULL if the operator keeps languages context-free.
static const char *why_not_closed(LanguageOperator kind) {
  if (kind == LANGUAGE_INTERSECTION)
    return "The intersection of two context-free languages need not be context-free: aⁿbⁿcᵐ and "
           "aᵐbⁿcⁿ have just aⁿbⁿcⁿ in common.";
  if (kind == LANGUAGE_DIFFERENCE)
    return "The difference of two context-free languages need not be context-free, since a "
           "complement is a difference from Σ*.";
  if (kind == LANGUAGE_COMPLEMENT)
    return "The complement of a context-free language need not be context-free: the words that are "
           "not of the form aⁿbⁿcⁿ have a grammar, and the rest have none.";
  return NULL;
}

static void combine_with_regular(Call *call, LanguageOperator kind, int irregular) {
  Context *ctx = call->ctx;
  const Pda *pda = model_as_pda(ctx, call->inputs[irregular]);
  const Fa *fa = call_fa(call, 1 - irregular);
  const Dfa *dfa = fa ? fa_as_dfa(ctx, fa) : NULL;
  if (dfa && call->inputs[1 - irregular].kind != MODEL_FA)
    dfa = dfa_minimal(ctx, dfa);
  const PdaProduct *product =
      pda && dfa ? pda_product(ctx, pda, dfa, kind == LANGUAGE_DIFFERENCE) : NULL;
  if (!product)
    return;
  call->result = pda_model(product->result);
  if (!call->trace)
    return;
  if (product->pda != call->inputs[irregular].pda)
    call->trace->preface = "First we made a PDA that accepts by final state.";
  narrate_pda_product(call->trace, product);
}

static void refuse(Call *call, LanguageOperator kind, int input) {
  call->ctx->input = input;
  fail(call->ctx, ERROR_KIND, "This is %s, and Statewalk needs a regular language here. %s",
       call->inputs[input].kind == MODEL_PDA ? "a PDA" : "not a regular grammar",
       why_not_closed(kind));
  call->ctx->input = -1;
}

// Regular inputs give an automaton. Union, concat, star and reverse give a grammar if all inputs
// are grammars, or if one is not regular. A context-free language with or less a regular one
// gives a PDA.
static void run(Call *call) {
  LanguageOperator kind = call->method->variant;
  int irregular = -1;
  bool only_grammars = true;
  for (int i = method_input_count(call->method) - 1; i >= 0; i--) {
    irregular = model_is_regular(call->inputs[i]) ? irregular : i;
    only_grammars = only_grammars && call->inputs[i].kind == MODEL_GRAMMAR;
  }
  bool closed = !why_not_closed(kind), on_words = same(call_option(call, "show"), "words");
  if (closed && (irregular >= 0 || (only_grammars && !on_words)))
    combine_grammars(call, kind);
  else if (irregular >= 0 && kind != LANGUAGE_COMPLEMENT &&
           (irregular ? kind == LANGUAGE_INTERSECTION : model_is_regular(call->inputs[1])))
    combine_with_regular(call, kind, irregular);
  else if (irregular >= 0)
    refuse(call, kind, irregular);
  else
    combine_regular(call, kind);
}

#define SHOW_OPTION                                                                                \
  {                                                                                                \
    .name = "show", .label = "Work with",                                                          \
    .choices = {{"machines", "machines"}, {"words", "lists of words"}},                            \
  }

const Method method_union = {
    METHOD("union", "Union", CHAPTER_LANGUAGES, run),         .variant = LANGUAGE_UNION,
    .inputs = {"First language", "Second language"},          .options = {SHOW_OPTION},
    .offer = {OFFER_COMBINE, 40, "Union", SORT_CONTEXT_FREE}, .check = &check_union};

const Method method_intersection = {METHOD("intersection", "Intersection", CHAPTER_LANGUAGES, run),
                                    .variant = LANGUAGE_INTERSECTION,
                                    .inputs = {"First language", "Second language"},
                                    .options = {SHOW_OPTION},
                                    .offer = {OFFER_COMBINE, 50, "Intersection", SORT_REGULAR},
                                    .check = &check_intersection};

const Method method_difference = {METHOD("difference", "Difference", CHAPTER_LANGUAGES, run),
                                  .variant = LANGUAGE_DIFFERENCE,
                                  .inputs = {"First language", "Second language"},
                                  .options = {SHOW_OPTION},
                                  .offer = {OFFER_COMBINE, 60, "Difference", SORT_REGULAR},
                                  .check = &check_difference};

const Method method_concat = {METHOD("concat", "Concatenation", CHAPTER_LANGUAGES, run),
                              .variant = LANGUAGE_CONCAT,
                              .inputs = {"First language", "Second language"},
                              .options = {SHOW_OPTION},
                              .offer = {OFFER_COMBINE, 70, "Concatenation", SORT_CONTEXT_FREE},
                              .check = &check_concat};

const Method method_complement = {METHOD("complement", "Complement", CHAPTER_LANGUAGES, run),
                                  .variant = LANGUAGE_COMPLEMENT,
                                  .inputs = {"Language"},
                                  .options = {SHOW_OPTION},
                                  .offer = {OFFER_COMBINE, 10, "Complement", SORT_REGULAR},
                                  .check = &check_complement};

const Method method_star = {METHOD("star", "Star", CHAPTER_LANGUAGES, run),
                            .variant = LANGUAGE_STAR,
                            .inputs = {"Language"},
                            .options = {SHOW_OPTION},
                            .offer = {OFFER_COMBINE, 30, "Star", SORT_CONTEXT_FREE},
                            .check = &check_star};

const Method method_reverse = {METHOD("reverse", "Reversal", CHAPTER_LANGUAGES, run),
                               .variant = LANGUAGE_REVERSE,
                               .inputs = {"Language"},
                               .options = {SHOW_OPTION},
                               .offer = {OFFER_COMBINE, 20, "Reversal", SORT_CONTEXT_FREE},
                               .check = &check_reverse};
