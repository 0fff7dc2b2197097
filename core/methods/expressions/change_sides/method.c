#include "kinds/grammar/panels.h"
#include "methods/call.h"
#include "methods/expressions/change_sides/change_sides.h"

static void return_unchanged(Call *call, const Grammar *grammar, Sides from) {
  call_return_grammar(call, grammar);
  if (!call->trace)
    return;
  draw_grammar(call->trace, ROLE_RESULT, "result", NULL, grammar);
  step(call->trace, "the plan", "%s is %s already, so there is no side to change.",
       call->inputs[0].kind == MODEL_GRAMMAR ? "This grammar" : "The grammar for this input",
       from == RIGHT_LINEAR ? "left-linear" : "right-linear");
}

static void run_side_change(Call *call, Sides from) {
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

static void run_right_to_left(Call *call) {
  run_side_change(call, RIGHT_LINEAR);
}

const Operation operation_right_to_left = {
    .name = "right-to-left",
    .title = "From right-linear to left-linear",
    .inputs = {"Right-linear grammar"},
    .run = run_right_to_left,
};

static void run_left_to_right(Call *call) {
  run_side_change(call, LEFT_LINEAR);
}

const Operation operation_left_to_right = {
    .name = "left-to-right",
    .title = "From left-linear to right-linear",
    .inputs = {"Left-linear grammar"},
    .run = run_left_to_right,
};
