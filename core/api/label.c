// What is typed on an arrow of a diagram, as the pieces of rules.
#include "kinds/label.h"
#include "methods/call.h"

static void run(Call *call) {
  static const ModelKind kinds[] = {MODEL_FA, MODEL_PDA, MODEL_TM};
  call->ctx->input = 0;
  write_label_moves(&call->facts, kind_of(kinds[call_choice(call, "kind")])->editing,
                    call->request->inputs[0]);
}

const Operation operation_label = {
    .name = "label",
    .title = "The moves of an arrow",
    .inputs = {"Label"},
    .reads_itself = {true},
    .options = {{.name = "kind",
                 .label = "Kind",
                 .choices = {{"fa", "Automaton"}, {"pda", "PDA"}, {"tm", "Turing machine"}}}},
    .run = run,
};
