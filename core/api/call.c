// What operations share: taking inputs as the kind they need, and handing back a checked result.
#include "api/operation.h"
#include "grammar/grammar_text.h"
#include "grammar/linear.h"
#include "grammar/read_off.h"
#include "regular/compare.h"
#include "regular/fa_text.h"

static const Fa *model_as_fa(Context *ctx, Model model) {
  if (model.kind == MODEL_FA)
    return model.fa;
  if (model.kind == MODEL_REGEX)
    return regex_as_fa(ctx, model.regex);
  if (model.kind == MODEL_GRAMMAR)
    return grammar_as_fa(ctx, model.grammar);
  fail(ctx, ERROR_KIND, "This needs a finite automaton, and was given %s.",
       model_kind_words(model.kind));
  return NULL;
}

const Fa *call_fa(Call *call, int input) {
  if (failed(call->ctx))
    return NULL;
  call->ctx->input = input;
  const Fa *fa = model_as_fa(call->ctx, call->inputs[input]);
  call->ctx->input = -1;
  return fa;
}

const Regex *call_regex(Call *call, int input) {
  Model model = call->inputs[input];
  if (model.kind != MODEL_REGEX)
    fail(call->ctx, ERROR_KIND, "This needs a regular expression, and was given %s.",
         model_kind_words(model.kind));
  return failed(call->ctx) ? NULL : model.regex;
}

const Grammar *call_grammar(Call *call, int input) {
  if (call->inputs[input].kind == MODEL_GRAMMAR)
    return failed(call->ctx) ? NULL : call->inputs[input].grammar;
  const Fa *fa = call_fa(call, input);
  return fa ? fa_as_grammar(call->ctx, fa) : NULL;
}

void call_return_grammar(Call *call, const Grammar *grammar) {
  if (!grammar)
    return;
  call->result = (Model){.kind = MODEL_GRAMMAR, .grammar = grammar};
  json_int(&call->facts, "variables", grammar_listed_variables(call->ctx, grammar).count);
  json_int(&call->facts, "rules", grammar->rules.count);
}

void call_return_regex(Call *call, const Regex *regex) {
  if (regex)
    call->result = (Model){.kind = MODEL_REGEX, .regex = regex};
}

void call_return_fa(Call *call, const Fa *fa) {
  if (fa)
    call->result = (Model){.kind = MODEL_FA, .fa = fa};
}

static const char *result_text(Context *ctx, Model result) {
  if (result.kind == MODEL_REGEX)
    return "The expression describes";
  if (result.kind == MODEL_GRAMMAR)
    return format(ctx, "The result, with %s, generates", grammar_size_text(ctx, result.grammar));
  return format(ctx, "The result, with %s, accepts",
                count_text(ctx, fa_state_count(result.fa), "state"));
}

void call_check_language(Call *call, const Fa *expected, const char *expected_name) {
  Context *ctx = call->ctx;
  if (!call->trace || call->trace->answer.step >= 0 || failed(ctx))
    return;
  // On a budget of its own, in memory of its own: a check that is too costly spoils nothing.
  Arena scratch = {.total = ctx->arena->total};
  Context outer = *ctx;
  outer.arena = &scratch;
  Context attempt = context_attempt(&outer, LIMIT_WORK / 10);
  const Fa *result = model_as_fa(&attempt, call->result);
  Comparison comparison = result ? fa_compare(&attempt, result, expected) : (Comparison){0};
  if (failed(&attempt)) {
    step(call->trace, "the check", "That is the result. It is too large to compare with %s.",
         expected_name);
  } else if (comparison.equal) {
    json_bool(&call->check, "equal", true);
    json_bool(&call->check, "exact", true);
    step(call->trace, "the check",
         "%s exactly the same words as %s. That was checked for words of every length.",
         result_text(ctx, call->result), expected_name);
  } else {
    fail(ctx, ERROR_INTERNAL,
         "Statewalk made a mistake: its result differs from %s on the word “%s”. Please report "
         "this input.",
         rich_plain(ctx, expected_name), word_plain(ctx, comparison.witness));
  }
  arena_free(&scratch);
}

void write_states(Json *json, const char *key, const Fa *fa, Ints states) {
  json_array(json, key);
  for (int i = 0; i < states.count && spend(json->ctx, 10); i++)
    json_string(json, NULL, fa_name(json->ctx, fa, states.items[i]));
  json_end_array(json);
}
