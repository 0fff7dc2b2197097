#include "context_free/language.h"

#include "grammar/earley.h"
#include "pushdown/triples.h"

bool language_has(Context *ctx, Language language, Ints word) {
  if (!word.count && language.without_empty_word)
    return false;
  const Grammar *grammar =
      language.grammar ? language.grammar : pda_as_grammar(ctx, language.given.pda);
  return grammar && grammar_derives(ctx, grammar, word);
}
