// What a method's `run` has to work with.
#pragma once

#include "kinds/grammar/grammar.h"
#include "kinds/pda/pda.h"
#include "kinds/regex/regex.h"
#include "methods/method.h"

typedef enum { OUTPUT_FACTS, OUTPUT_MODEL, OUTPUT_STEPS } Output;

struct Call {
  Context *ctx;
  const Request *request;
  const Method *method;
  Output output;
  Trace *trace; // NULL unless steps are wanted
  Model inputs[MOST_INPUTS];
  int reference_symbols; // with `reference_last`: the alphabet's size before the first input

  // What the operation fills in. Facts must not depend on the level of output.
  Json facts;
  Json working; // the method's own tables, for programs; skip it for OUTPUT_FACTS
  Model result;
  bool leads_nowhere; // the reply suggests nothing to do with the result
  Json check;
  Json feedback; // from an operation that judges a whole answer
};

// The options of the method's record. Their values were checked before `run` was called.
const char *call_option(const Call *call, const char *name);
int call_choice(const Call *call, const char *name); // the index among its choices
// Fails the call unless the option is a whole number in the range.
int call_number(const Call *call, const char *name, int least, int most);

// An input as an automaton, converted if need be. NULL, with an error, if it cannot be.
const Fa *call_fa(Call *call, int input);
// The only input, for a walkthrough that draws it: its first step says if it was converted.
const Fa *call_drawn_fa(Call *call);

// Likewise as an expression.
const Regex *call_regex(Call *call, int input);

// Likewise as a grammar; an automaton or expression gives a right-linear one.
const Grammar *call_grammar(Call *call, int input);

// Likewise as a PDA.
const Pda *call_pda(Call *call, int input);

// Then nothing needs a name, and the size of a DFA may stand in for the result.
static inline bool call_wants_facts_only(const Call *call) {
  return call->output == OUTPUT_FACTS && !call->trace;
}
void call_count_states(Call *call, const Dfa *dfa);

// Sets the result, and the facts `variables` and `rules`. NULL comes with a failed call.
void call_return_grammar(Call *call, const Grammar *grammar);

// Ends a walkthrough by comparing the result with `expected`, which must not come from the
// algorithm being shown. `expected_name` completes "accepts the same words as ...".
void call_check_language(Call *call, const Fa *expected, const char *expected_name);
// The same for a result or `expected` that need not be regular. It is compared on short words and
// a sample of longer ones, and says how far. With `without_empty_word` the result must be
// `expected` less the empty word.
void call_check_context_free(Call *call, Model expected, const char *expected_name,
                             bool without_empty_word);

// call_check_language() against an expression, unless that is itself too costly to convert.
void call_check_expression(Call *call, const Regex *expected, const char *expected_name);

void write_states(Json *json, const char *key, const Fa *fa, Ints states);

// The operation `run` on each kind of model. A kind without one does not link.
#define KIND(NAME, Name, name) void run_##name(Call *call);
#include "kinds.inc"

// Checks each option, then sets the alphabet and the conventions, and makes a trace if there are
// steps to record or an answer to check.
bool apply_options(Call *call);
