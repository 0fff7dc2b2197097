#include "regular/run.h"
#include "api/operation.h"

static void write_path(Json *json, const FaRun *run) {
  json_array(json, "path");
  for (int i = 0; i < run->path.count && spend(json->ctx, 10); i++) {
    Ints states = run->path.items[i];
    if (!run->deterministic)
      write_states(json, NULL, run->fa, states);
    else if (states.count) // a DFA's path stops at a symbol outside its alphabet
      json_string(json, NULL, fa_name(json->ctx, run->fa, states.items[0]));
  }
  json_end_array(json);
}

static void run_fa(Call *call, Word word) {
  const Fa *fa = call_fa(call, 0);
  const FaRun *run = fa ? fa_run(call->ctx, fa, word) : NULL;
  if (!run)
    return;
  json_string(&call->facts, "verdict", run->accepted ? "accept" : "reject");
  write_path(&call->facts, run);
  if (call->trace)
    narrate_fa_run(call->trace, run);
}

static void run_any(Call *call) {
  run_fa(call, word_read(call->ctx, call_option(call, "word")));
}

const Operation operation_run = {
    .name = "run",
    .title = "Running a word",
    .inputs = {"Machine"},
    .options = {{.name = "word", .label = "Word"}},
    .run = run_any,
};
