// Reads a text and gives it back: as a model, in canonical notation, and as a one-step picture.
#include "api/operation.h"
#include "notation/regex_notation.h"
#include "regular/fa_panels.h"
#include "regular/regex_panels.h"

static void describe_fa(Call *call, const Fa *fa) {
  Context *ctx = call->ctx;
  json_bool(&call->facts, "deterministic", fa_is_deterministic(fa));
  json_bool(&call->facts, "complete", fa_is_complete(ctx, fa));
  if (!call->trace)
    return;
  draw_fa(call->trace, ROLE_INPUT, "machine", NULL, fa);
  bool partial = fa_is_deterministic(fa) && !fa->declared_nfa && !fa_is_complete(ctx, fa);
  step(call->trace, "reading", "%s %s with %s%s.",
       fa_is_deterministic(fa) && !fa->declared_nfa ? "A" : "An", fa_kind_text(ctx, fa),
       count_text(ctx, fa_state_count(fa), "state"),
       partial ? ", plus a trap for the moves left out" : "");
}

static void describe_regex(Call *call, const Regex *regex) {
  Context *ctx = call->ctx;
  if (!call->trace)
    return;
  draw_regex(call->trace, ROLE_INPUT, "tree", "Expression", regex);
  const char *written = write_regex(ctx, regex), *bracketed = write_regex_bracketed(ctx, regex);
  step(call->trace, "reading", "The expression %s%s.", as_formula(ctx, written),
       same(written, bracketed) ? "" : format(ctx, ", which means %s", as_formula(ctx, bracketed)));
}

static void run(Call *call) {
  call->result = call->inputs[0];
  json_string(&call->facts, "kind", model_kind_name(call->result.kind));
  if (call->result.kind == MODEL_FA)
    describe_fa(call, call->result.fa);
  if (call->result.kind == MODEL_REGEX)
    describe_regex(call, call->result.regex);
}

const Operation operation_parse = {
    .name = "parse",
    .title = "As it was read",
    .inputs = {"Text"},
    .run = run,
};
