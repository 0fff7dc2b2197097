// What operations share: taking inputs as the kind they need, and handing back a result.
#include "methods/call.h"

#include "algorithms/expressions/to_regex.h"
#include "kinds/grammar/notation.h"
#include "languages/conversions.h"

const Fa *call_fa(Call *call, int input) {
  if (failed(call->ctx))
    return NULL;
  call->ctx->input = input;
  const Fa *fa = model_as_fa(call->ctx, call->inputs[input]);
  call->ctx->input = -1;
  return fa;
}

static void tell_conversion(Call *call, int input, ModelKind wanted) {
  ModelKind given = call->inputs[input].kind;
  if (call->trace && given != wanted)
    call->trace->preface = format(call->ctx, "You gave %s, so it was first made into %s.",
                                  kind_of(given)->words, kind_of(wanted)->words);
}

const Fa *call_drawn_fa(Call *call) {
  tell_conversion(call, 0, MODEL_FA);
  return call_fa(call, 0);
}

const Regex *call_regex(Call *call, int input) {
  tell_conversion(call, input, MODEL_REGEX);
  if (call->inputs[input].kind == MODEL_REGEX)
    return failed(call->ctx) ? NULL : call->inputs[input].regex;
  const Fa *fa = call_fa(call, input);
  return fa ? fa_as_regex(call->ctx, fa) : NULL;
}

const Grammar *call_grammar(Call *call, int input) {
  tell_conversion(call, input, MODEL_GRAMMAR);
  return model_as_grammar(call->ctx, call->inputs[input]);
}

const Pda *call_pda(Call *call, int input) {
  tell_conversion(call, input, MODEL_PDA);
  return model_as_pda(call->ctx, call->inputs[input]);
}

void call_return_grammar(Call *call, const Grammar *grammar) {
  if (!grammar)
    return;
  call->result = grammar_model(grammar);
  write_grammar_size(&call->facts, grammar);
}

void call_count_states(Call *call, const Dfa *dfa) {
  if (dfa)
    json_int(&call->facts, "states", dfa_state_count(dfa));
}

void write_states(Json *json, const char *key, const Fa *fa, Ints states) {
  json_array(json, key);
  for (int i = 0; i < states.count && spend(json->ctx, 10); i++)
    json_string(json, NULL, fa_name(json->ctx, fa, states.items[i]));
  json_end_array(json);
}
