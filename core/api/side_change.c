#include "api/side_change.h"

#include "grammar/change_sides.h"
#include "kinds/grammar/panels.h"

static void return_unchanged(Call *call, const Grammar *grammar, Sides from) {
  call_return_grammar(call, grammar);
  if (!call->trace)
    return;
  draw_grammar(call->trace, ROLE_RESULT, "result", NULL, grammar);
  step(call->trace, "the plan", "%s is %s already, so there is no side to change.",
       call->inputs[0].kind == MODEL_GRAMMAR ? "This grammar" : "The grammar for this input",
       from == RIGHT_LINEAR ? "left-linear" : "right-linear");
}

void run_side_change(Call *call, Sides from) {
  Context *ctx = call->ctx;
  const Grammar *grammar = call_grammar(call, 0);
  ctx->input = 0;
  Sides sides = grammar ? require_regular(ctx, grammar) : NOT_REGULAR;
  ctx->input = -1;
  if (!sides)
    return;
  if (!(sides & from)) {
    return_unchanged(call, grammar, from);
    return;
  }
  const SideChange *change = change_sides(ctx, grammar, from);
  if (!change)
    return;
  call_return_grammar(call, change->result);
  if (!call->trace)
    return;
  narrate_side_change(call->trace, change);
  call_check_language(call, linear_reference(ctx, grammar), "the first grammar");
}
