#include "words/text.h"

const char *symbol_text(Context *ctx, int symbol) {
  return as_symbol(ctx, symbol == EPSILON ? ctx->conventions.empty_word
                                          : names_get(ctx->alphabet, symbol));
}

const char *word_plain(Context *ctx, Ints word) {
  bool spaced = false;
  for (int symbol = 0; symbol < symbol_count(ctx) && !spaced; symbol++)
    spaced = utf8_length(names_get(ctx->alphabet, symbol)) > 1;
  return join(ctx, names_of(ctx, ctx->alphabet, word), spaced ? " " : "");
}

const char *word_text(Context *ctx, Ints word) {
  return word.count ? as_symbol(ctx, word_plain(ctx, word)) : symbol_text(ctx, EPSILON);
}

const char *affix_text(Context *ctx, Ints word, int front, int back) {
  if (front && (!back || front <= back))
    return format(ctx, "starts with %s", word_text(ctx, word_part(word, 0, front)));
  if (back)
    return format(ctx, "ends with %s",
                  word_text(ctx, word_part(word, word.count - back, word.count)));
  return NULL;
}

const char *words_text(Context *ctx, const Ints *words, int count, int most) {
  Strings texts = {0};
  for (int i = 0; i < count && i < most; i++)
    PUSH(ctx, &texts, word_text(ctx, words[i]));
  if (count > most)
    PUSH(ctx, &texts, format(ctx, "%s more", number_text(ctx, count - most)));
  return join_and(ctx, texts);
}

const char *alphabet_text(Context *ctx) {
  enum { LONGEST_LISTED = 8 };
  if (!symbol_count(ctx) || symbol_count(ctx) > LONGEST_LISTED)
    return "the alphabet";
  Strings symbols = {0};
  for (int symbol = 0; symbol < symbol_count(ctx); symbol++)
    PUSH(ctx, &symbols, symbol_text(ctx, symbol));
  return format(ctx, "the alphabet {%s}", join(ctx, symbols, ", "));
}
