// The last step of a conversion: its result is compared with a language reached another way.
//
// A check has a budget and memory of its own, so one that is too costly spoils nothing.
#include "algorithms/expressions/as_fa.h"
#include "languages/conversions.h"
#include "languages/judge.h"
#include "methods/call.h"

enum { CHECKING_WORK = LIMIT_WORK / 10 };

static bool wants_check(const Call *call) {
  return call->trace && call->trace->answer.step < 0 && !failed(call->ctx);
}

static const char *result_text(Context *ctx, Model result) {
  const Kind *kind = kind_of(result.kind);
  return kind->size_text ? format(ctx, "The result, with %s, %s", kind->size_text(ctx, result),
                                  kind->wording.takes)
                         : format(ctx, "The %s describes", kind->wording.noun);
}

static void tell_too_large(Call *call, const char *expected_name) {
  step(call->trace, "the check", "That is the result. It is too large to compare with %s.",
       expected_name);
}

static void fail_check(Context *ctx, const char *expected_name, Ints witness) {
  fail(ctx, ERROR_INTERNAL,
       "Statewalk made a mistake: its result differs from %s on the word “%s”. Please report "
       "this input.",
       rich_plain(ctx, expected_name), word_plain(ctx, witness));
}

static void write_pass(Call *call, bool exact) {
  json_bool(&call->check, "equal", true);
  json_bool(&call->check, "exact", exact);
}

void call_check_language(Call *call, const Fa *expected, const char *expected_name) {
  if (!wants_check(call))
    return;
  Context *trial = TRIAL(call->ctx, .budget = CHECKING_WORK, .scratch = true);
  const Fa *result = model_as_fa(trial, call->result);
  Probe found = judge_automata(trial, result, expected);
  if (failed(trial)) {
    tell_too_large(call, expected_name);
  } else if (found.proved) {
    write_pass(call, true);
    step(call->trace, "the check",
         "%s exactly the same words as %s. That was checked for words of every length.",
         result_text(call->ctx, call->result), expected_name);
  } else {
    fail_check(call->ctx, expected_name, found.witness);
  }
  trial_drop(call->ctx, trial);
}

void call_check_context_free(Call *call, Model expected, const char *expected_name,
                             bool without_empty_word) {
  if (!wants_check(call))
    return;
  Context *ctx = call->ctx;
  Context *trial = TRIAL(ctx, .budget = CHECKING_WORK, .scratch = true);
  Language result = model_as_language(trial, call->result);
  Language wanted = model_as_language(trial, expected);
  wanted.without_empty_word =
      without_empty_word && !failed(trial) && language_has(trial, wanted, (Ints){0});
  Probe probe = judge_languages(trial, result, wanted, LOOK_BRIEF);
  if (!failed(trial) && (call->result.kind == MODEL_PDA || expected.kind == MODEL_PDA))
    judge_by_running(trial, result, wanted, &probe);
  if (failed(trial)) {
    tell_too_large(call, expected_name);
  } else if (!probe.differ) {
    write_pass(call, false);
    json_int(&call->check, "checkedUpTo", probe.checked_up_to);
    if (wanted.without_empty_word)
      json_bool(&call->check, "droppedEmpty", true);
    step(call->trace, "the check", "%s the same words as %s%s. That was checked for %s.",
         result_text(ctx, call->result), expected_name,
         wanted.without_empty_word ? format(ctx, ", except %s", symbol_text(ctx, EPSILON)) : "",
         probe_extent_text(ctx, &probe));
  } else {
    fail_check(ctx, expected_name, probe.witness);
  }
  trial_drop(call->ctx, trial);
}

void call_check_expression(Call *call, const Regex *expected, const char *expected_name) {
  if (!wants_check(call))
    return;
  Context *trial = TRIAL(call->ctx, .budget = LIMIT_WORK / 100);
  const Fa *fa = regex_as_fa(trial, expected);
  if (fa)
    call_check_language(call, fa, expected_name);
}
