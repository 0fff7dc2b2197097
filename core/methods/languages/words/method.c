#include "algorithms/automata/words.h"
#include "algorithms/grammars/words.h"
#include "languages/conversions.h"
#include "methods/call.h"
#include "methods/languages/words/steps.h"

enum { LIMIT_WORDS = 100000, LIMIT_WORD_LENGTH = 1000 };

static void write_words(Call *call, WordList list) {
  if (list.truncated)
    fail_limit(call->ctx, "words in a list", LIMIT_WORDS);
  json_array(&call->facts, "words");
  for (int i = 0; i < list.words.count && spend(call->ctx, 10); i++)
    json_string(&call->facts, NULL, word_plain(call->ctx, list.words.items[i]));
  json_end_array(&call->facts);
  json_bool(&call->facts, "complete", list.complete);
}

static void list_regular(Call *call, int max_length) {
  const Fa *fa = call_fa(call, 0);
  if (!fa)
    return;
  WordList list = fa_first_words(call->ctx, fa, LIMIT_WORDS, max_length);
  write_words(call, list);
  Model input = call->inputs[0];
  if (call->trace && !failed(call->ctx))
    narrate_words(call->trace, fa, input.kind == MODEL_REGEX ? input.regex : NULL, list,
                  max_length);
}

static void list_context_free(Call *call, int max_length) {
  Language language = model_as_language(call->ctx, call->inputs[0]);
  if (failed(call->ctx))
    return;
  WordList list = grammar_first_words(call->ctx, language.grammar, LIMIT_WORDS, max_length);
  write_words(call, list);
  if (call->trace && !failed(call->ctx))
    narrate_language_words(call->trace, &language, list, max_length);
}

static void run(Call *call) {
  int max_length = call_number(call, "maxLength", 0, LIMIT_WORD_LENGTH);
  if (call->inputs[0].kind == MODEL_FA || call->inputs[0].kind == MODEL_REGEX)
    list_regular(call, max_length);
  else
    list_context_free(call, max_length);
}

const Method method_words = {
    METHOD("words", "Listing words", CHAPTER_LANGUAGES, run), .inputs = {"Language"},
    .options = {{.name = "maxLength", .label = "Up to length", .fallback = "5"}},
    .offer = {OFFER_TRY, 40, "List its words", SORT_CONTEXT_FREE},
    .next = {.order = 150, .on = SORT_CONTEXT_FREE, .unless = SORT_REGULAR}};
