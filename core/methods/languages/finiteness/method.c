#include "algorithms/automata/search.h"
#include "methods/call.h"
#include "methods/languages/finiteness/finiteness.h"

static void write_loop(Json *json, const Finiteness *f) {
  Context *ctx = json->ctx;
  json_string(json, "witness", word_plain(ctx, looped_word(ctx, f, 1)));
  json_string(json, "before", word_plain(ctx, path_word(ctx, f->before)));
  json_string(json, "loop", word_plain(ctx, path_word(ctx, f->loop)));
  json_string(json, "after", word_plain(ctx, path_word(ctx, f->after)));
}

static void run(Call *call) {
  const Fa *fa = call_drawn_fa(call);
  const Finiteness *finiteness = fa ? fa_finiteness(call->ctx, fa) : NULL;
  if (!finiteness)
    return;
  json_bool(&call->facts, "finite", !finiteness->looping.count);
  if (finiteness->looping.count)
    write_loop(&call->facts, finiteness);
  else if (finiteness->count >= 0)
    json_int(&call->facts, "count", finiteness->count);
  if (call->trace)
    narrate_finiteness(call->trace, finiteness);
}

const Method method_finiteness = {
    METHOD("finiteness", "Is the language finite?", CHAPTER_LANGUAGES, run),
    .inputs = {"Automaton"}, .offer = {OFFER_ASK, 40, "Is the language finite?", SORT_REGULAR}};
