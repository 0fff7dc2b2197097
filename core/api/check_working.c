#include "methods/call.h"

static int check_order(const Method *method) {
  return method->check ? method->check->order : -1;
}

static OptionChoices checked_methods(Context *ctx) {
  Methods methods = methods_listed(ctx, check_order);
  OptionChoices choices = {0};
  for (int i = 0; i < methods.count; i++)
    PUSH(ctx, &choices, (OptionChoice){methods.items[i]->name, methods.items[i]->name});
  return choices;
}

static void run(Call *call) {
  Context *ctx = call->ctx;
  Finding finding = check_sheet(ctx, method_named(call_option(call, "method"))->check,
                                (Sheet){.given = call->request->inputs[0],
                                        .word = call_option(call, "word"),
                                        .text = call->request->inputs[1]});
  ctx->input = -1;
  if (!failed(ctx))
    write_finding(&call->facts, &call->feedback, &finding);
}

const Method method_check_working = {
    METHOD("check-working", "Checking your working", CHAPTER_NONE, run),
    .inputs = {"Problem", "Working"}, .reads_itself = {true, true},
    .options = {{.name = "method", .label = "Method", .list = checked_methods},
                {.name = "word", .label = "Word"}}};
