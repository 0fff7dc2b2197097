// Reads a text and gives it back: as a model, in canonical notation, and as a one-step picture.
#include "api/operation.h"
#include "base/rich.h"
#include "kinds/fa/panels.h"
#include "kinds/grammar/forms.h"
#include "kinds/grammar/panels.h"
#include "kinds/grammar/rounds.h"
#include "kinds/grammar/text.h"
#include "kinds/pda/panels.h"
#include "kinds/pda/text.h"
#include "kinds/regex/notation.h"
#include "kinds/regex/panels.h"
#include "kinds/tm/panels.h"
#include "kinds/tm/text.h"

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

static void describe_grammar(Call *call, const Grammar *grammar) {
  static const char *const kinds[] = {[NOT_REGULAR] = "context-free",
                                      [RIGHT_LINEAR] = "right-linear",
                                      [LEFT_LINEAR] = "left-linear",
                                      [EITHER_SIDE] = "regular"};
  Context *ctx = call->ctx;
  Sides sides = grammar_sides(grammar);
  const char *start = variable_text(ctx, grammar, grammar->start);
  call_return_grammar(call, grammar);
  json_bool(&call->facts, "rightLinear", sides & RIGHT_LINEAR);
  json_bool(&call->facts, "leftLinear", sides & LEFT_LINEAR);
  ctx->input = 0;
  if (grammar_rules_of(grammar, grammar->start).count &&
      !grammar_generating(ctx, grammar)[grammar->start])
    warn_at(ctx, (Place){0},
            "This grammar generates no word: whichever rules are used, a derivation from %s always "
            "has a variable left.",
            start);
  ctx->input = -1;
  if (!call->trace)
    return;
  draw_grammar(call->trace, ROLE_INPUT, "grammar", NULL, grammar);
  step(call->trace, "reading", "A %s grammar with %s. The start variable is %s.", kinds[sides],
       grammar_size_text(ctx, grammar), start);
}

static void describe_pda(Call *call, const Pda *pda) {
  Context *ctx = call->ctx;
  json_bool(&call->facts, "deterministic", pda_is_deterministic(ctx, pda));
  if (!call->trace)
    return;
  draw_pda(call->trace, ROLE_INPUT, "machine", NULL, pda);
  step(call->trace, "reading", "A PDA with %s. Its stack starts as %s, and it accepts by %s.",
       pda_size_text(ctx, pda), stack_symbol_text(ctx, pda, pda->stack_start),
       pda_acceptance_text(pda));
}

static void describe_tm(Call *call, const Tm *tm) {
  json_int(&call->facts, "states", tm->table->states.count);
  json_bool(&call->facts, "deterministic", tm->table->deterministic);
  if (!call->trace)
    return;
  draw_tm(call->trace, ROLE_INPUT, "machine", NULL, tm);
  step(call->trace, "reading", "%s", tm_summary_text(call->ctx, tm));
}

static void run(Call *call) {
  call->result = call->inputs[0];
  json_string(&call->facts, "kind", model_kind_name(call->result.kind));
  if (call->result.kind == MODEL_FA)
    describe_fa(call, call->result.fa);
  if (call->result.kind == MODEL_REGEX)
    describe_regex(call, call->result.regex);
  if (call->result.kind == MODEL_GRAMMAR)
    describe_grammar(call, call->result.grammar);
  if (call->result.kind == MODEL_PDA)
    describe_pda(call, call->result.pda);
  if (call->result.kind == MODEL_TM)
    describe_tm(call, call->result.tm);
}

const Operation operation_parse = {
    .name = "parse",
    .title = "As it was read",
    .inputs = {"Text"},
    .run = run,
};
