#include "methods/call.h"
#include "methods/languages/emptiness/steps.h"

static void run(Call *call) {
  Context *ctx = call->ctx;
  const Fa *fa = call_drawn_fa(call);
  if (!fa)
    return;
  Search search = fa_search(ctx, fa, fa->start);
  if (failed(ctx))
    return;
  json_bool(&call->facts, "empty", search.accepting < 0);
  if (search.accepting >= 0)
    json_string(&call->facts, "witness",
                word_plain(ctx, path_word(ctx, search_path(ctx, &search, search.accepting))));
  if (call->trace)
    narrate_emptiness(call->trace, &search);
}

const Method method_emptiness = {
    METHOD("emptiness", "Is the language empty?", CHAPTER_LANGUAGES, run), .inputs = {"Automaton"},
    .offer = {OFFER_ASK, 30, "Is the language empty?", SORT_REGULAR}};
