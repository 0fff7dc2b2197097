#include "trace/word_questions.h"

#include "reading/word.h"

static const char *word_keys(Context *ctx) {
  Strings keys = names_of(ctx, ctx->alphabet, names_in_order(ctx, ctx->alphabet));
  PUSH(ctx, &keys, ctx->conventions.empty_word);
  return join(ctx, keys, " ");
}

bool ask_word(Trace *trace, Question question, Ints solution, Ints *word) {
  Context *ctx = trace->ctx;
  const char *answer =
      ask_text(trace, question, rich_plain(ctx, word_text(ctx, solution)), word_keys(ctx));
  if (!answer)
    return false;
  Word typed = word_read(ctx, answer);
  for (int i = 0; i < typed.symbols.count; i++)
    if (typed.symbols.items[i] == FOREIGN_SYMBOL) {
      explain(trace, "%s is not in the alphabet.", as_symbol(ctx, typed.spellings.items[i]));
      return false;
    }
  *word = typed.symbols;
  return true;
}
