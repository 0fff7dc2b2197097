#include "methods/call.h"
#include "methods/pushdown/pda_run/run.h"
#include "reading/given_word.h"

#include <limits.h>

void run_pda(Call *call) {
  Context *ctx = call->ctx;
  const Pda *pda = call->inputs[0].pda;
  Word word = word_read_given(ctx, call_option(call, "word"));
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

const Method method_pda_run = {METHOD("pda-run", "A PDA’s run", CHAPTER_PUSHDOWN, NULL),
                               .check = &check_pda_run};
