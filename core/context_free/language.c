#include "context_free/language.h"

#include "grammar/earley.h"

bool language_has(Context *ctx, Language language, Ints word) {
  if (!word.count && language.without_empty_word)
    return false;
  return grammar_derives(ctx, language.grammar, word);
}
