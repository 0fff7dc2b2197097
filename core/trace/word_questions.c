#include "trace/word_questions.h"

#include "reading/given_word.h"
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
  const char *foreign = foreign_text(ctx, answer, typed, alphabet_text(ctx));
  if (foreign) {
    explain(trace, "%s", foreign);
    return false;
  }
  *word = typed.symbols;
  return true;
}
