#include "base/rich.h"
#include "methods/grammars/derive/derive.h"
#include "methods/languages/run/fa_steps.h"
#include "methods/pushdown/pda_run/run.h"
#include "methods/turing/tm_run/run.h"
#include "reading/word.h"

#include <limits.h>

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
  const Fa *fa = call_drawn_fa(call);
  const FaRun *run = fa ? fa_run(call->ctx, fa, word) : NULL;
  if (!run)
    return;
  json_string(&call->facts, "verdict", run->accepted ? "accept" : "reject");
  write_path(&call->facts, run);
  if (call->trace)
    narrate_fa_run(call->trace, run);
}

static void run_pda(Call *call, const Pda *pda, Word word) {
  Context *ctx = call->ctx;
  const PdaRun *run = pda_run(ctx, pda, word, read_picks(ctx, pda, call_option(call, "picks")));
  if (!run)
    return;
  json_string(&call->facts, "verdict", run->best.accepted ? "accept" : "reject");
  if (!run->best.accepted)
    json_int(&call->facts, "furthest", run->best.furthest);
  if (run->picked || !run->best.too_long) {
    Strings path = {0};
    for (int i = 0; i < run->path.count && !failed(ctx); i++)
      PUSH(ctx, &path, rich_plain(ctx, configuration_text(ctx, run, run->path.items[i], INT_MAX)));
    json_strings(&call->facts, "path", path);
  }
  if (call->trace)
    narrate_pda_run(call->trace, run);
}

static void run_any(Call *call) {
  if (call->inputs[0].kind == MODEL_TM) {
    run_tm(call, call->inputs[0].tm);
    return;
  }
  Word word = word_read(call->ctx, call_option(call, "word"));
  if (call->inputs[0].kind == MODEL_PDA)
    run_pda(call, call->inputs[0].pda, word);
  else if (call->inputs[0].kind == MODEL_GRAMMAR)
    call_derive(call, word, LEFTMOST);
  else
    run_fa(call, word);
}

const Operation operation_run = {
    .name = "run",
    .title = "Running a word",
    .inputs = {"Machine"},
    // Some have no label: the walkthrough's own buttons set them, not the edit form.
    .options =
        {{.name = "word", .label = "Word"},
         {.name = "numbers", .label = "Numbers, in place of a word", .only_for = "tm"},
         {.name = "maxMoves", .label = "Most moves", .fallback = "1000000", .only_for = "tm"},
         {.name = "until", .label = "Stop in state", .only_for = "tm"},
         {.name = "ask",
          .label = "Your turn asks for",
          .choices = {{"rule", "the next rule"}, {"description", "the next description"}},
          .only_for = "tm"},
         {.name = "calls",
          .label = "Subroutines",
          .choices = {{"into", "step into them"}, {"over", "step over them"}},
          .only_for = "tm"},
         {.name = "from", .label = ""},
         {.name = "seek", .label = ""},
         {.name = "resume", .label = ""},
         {.name = "picks", .label = ""}},
    .run = run_any,
};
