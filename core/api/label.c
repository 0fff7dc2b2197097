// What is typed on an arrow of a diagram, as the pieces of rules.
#include "kinds/label.h"
#include "methods/call.h"

static OptionChoices drawn_kinds(Context *ctx) {
  OptionChoices choices = {0};
  for (ModelKind kind = MODEL_NONE + 1; kind_of(kind); kind++)
    if (kind_of(kind)->editing)
      PUSH(ctx, &choices, (OptionChoice){kind_of(kind)->name, kind_of(kind)->editing->title});
  return choices;
}

static void run(Call *call) {
  ModelKind kind = kind_headed(call_option(call, "kind"));
  call->ctx->input = 0;
  write_label_moves(&call->facts, kind_of(kind)->editing, call->request->inputs[0]);
}

const Method method_label = {METHOD("label", "The moves of an arrow", CHAPTER_NONE, run),
                             .inputs = {"Label"}, .reads_itself = {true},
                             .options = {{.name = "kind", .label = "Kind", .list = drawn_kinds}}};
