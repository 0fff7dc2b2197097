#include "methods/call.h"
#include "methods/languages/run/fa_steps.h"
#include "reading/given_word.h"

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

void run_fa(Call *call) {
  Word word = word_read_given(call->ctx, call_option(call, "word"));
  const Fa *fa = call_drawn_fa(call);
  const FaRun *run = fa ? fa_run(call->ctx, fa, word) : NULL;
  if (!run)
    return;
  json_string(&call->facts, "verdict", run->accepted ? "accept" : "reject");
  write_path(&call->facts, run);
  if (call->trace)
    narrate_fa_run(call->trace, run);
}

void run_regex(Call *call) {
  run_fa(call);
}

static void run_any(Call *call) {
  static void (*const by_kind[])(Call *) = {
#define KIND(NAME, Name, name) [MODEL_##NAME] = run_##name,
#include "kinds.inc"
  };
  by_kind[call->inputs[0].kind](call);
}

const Method method_run = {
    METHOD("run", "Running a word", CHAPTER_LANGUAGES, run_any), .inputs = {"Machine"},
    // Some have no label: the walkthrough's own buttons set them, not the edit form.
    .options =
        {{.name = "word", .label = "Word"},
         {.name = "numbers", .label = "Numbers, in place of a word", .only_for = MODEL_TM},
         {.name = "maxMoves", .label = "Most moves", .fallback = "1000000", .only_for = MODEL_TM},
         {.name = "until", .label = "Stop in state", .only_for = MODEL_TM},
         {.name = "ask",
          .label = "Your turn asks for",
          .choices = {{"rule", "the next rule"}, {"description", "the next description"}},
          .only_for = MODEL_TM},
         {.name = "calls",
          .label = "Subroutines",
          .choices = {{"into", "step into them"}, {"over", "step over them"}},
          .only_for = MODEL_TM},
         {.name = "from", .label = ""},
         {.name = "seek", .label = ""},
         {.name = "resume", .label = ""},
         {.name = "picks", .label = ""}},
    .offer = {OFFER_TRY, 10, "Run a word", SORT_KINDS & ~SORT_GRAMMAR},
    .next = {.order = 40, .on = SORT_FA | SORT_PDA}};
