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

static void run(Call *call) {
  Sides from = call->method->variant;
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

const Method method_right_to_left = {
    METHOD("right-to-left", "From right-linear to left-linear", CHAPTER_EXPRESSIONS, run),
    .variant = RIGHT_LINEAR,
    .inputs = {"Right-linear grammar"},
    .offer = {OFFER_CONVERT, 70, "Make it left-linear", SORT_RIGHT_ONLY},
    .next = {.order = 70, .on = SORT_RIGHT_ONLY, .not_after = "left-to-right"},
    .check = &check_right_to_left};

const Method method_left_to_right = {
    METHOD("left-to-right", "From left-linear to right-linear", CHAPTER_EXPRESSIONS, run),
    .variant = LEFT_LINEAR,
    .inputs = {"Left-linear grammar"},
    .offer = {OFFER_CONVERT, 80, "Make it right-linear", SORT_LEFT_ONLY},
    .next = {.order = 80, .on = SORT_LEFT_ONLY, .not_after = "right-to-left"},
    .check = &check_left_to_right};
