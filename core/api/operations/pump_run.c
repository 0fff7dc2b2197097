#include "algorithms/automata/subset.h"
#include "methods/call.h"
#include "practice/pumping/pieces_steps.h"
#include "reading/word.h"

enum { LONGEST_WORD = 200 };

static void run(Call *call) {
  Context *ctx = call->ctx;
  const Fa *fa = call_drawn_fa(call);
  Word word = word_read(ctx, call_option(call, "word"));
  if (word.symbols.count > LONGEST_WORD)
    fail_limit(ctx, "symbols in a word", LONGEST_WORD);
  for (int at = 0; at < word.symbols.count; at++)
    if (word.symbols.items[at] == FOREIGN_SYMBOL)
      fail(ctx, ERROR_REQUEST, "%s is not in this machine's alphabet.", word.spellings.items[at]);
  if (call->trace && fa && !fa_is_complete(ctx, fa))
    call->trace->preface = "The input was first made into a complete DFA.";
  const Dfa *dfa = fa ? fa_as_dfa(ctx, fa) : NULL;
  fa = dfa ? dfa_as_fa(ctx, dfa) : NULL;
  const FaRun *path = fa ? fa_run(ctx, fa, word) : NULL;
  if (!path)
    return;
  Repeat repeat = run_repeat(ctx, path);
  json_string(&call->facts, "verdict", path->accepted ? "accept" : "reject");
  write_pieces(&call->facts, word.symbols, (int[]){repeat.first, repeat.again},
               repeat.again ? 2 : 0);
  if (call->trace)
    narrate_run_repeat(call->trace, path, repeat);
}

const Operation operation_pump_run = {
    .name = "pump-run",
    .title = "The loop in a run",
    .inputs = {"Automaton"},
    .options = {{.name = "word", .label = "Word"}},
    .run = run,
};
