#include "base/word.h"

#include "base/cursor.h"
#include "base/names.h"

static void add_symbol(Context *ctx, Word *word, int symbol, const char *spelling) {
  PUSH(ctx, &word->symbols, symbol);
  PUSH(ctx, &word->spellings, spelling);
}

static void read_piece(Context *ctx, Word *word, const char *piece) {
  Ints symbols = {0};
  if (names_split(ctx, ctx->alphabet, piece, &symbols)) {
    for (int i = 0; i < symbols.count; i++)
      add_symbol(ctx, word, symbols.items[i], names_get(ctx->alphabet, symbols.items[i]));
    return;
  }
  if (spells_empty_word(piece))
    return;
  for (Cursor cursor = cursor_new(piece); cursor_peek(&cursor) && spend(ctx, 10);) {
    Text character = {0};
    text_add_code(ctx, &character, cursor_next(&cursor));
    const char *spelling = text_string(&character);
    int symbol = names_find(ctx->alphabet, spelling);
    if (symbol >= 0 || !spells_empty_word(spelling))
      add_symbol(ctx, word, symbol >= 0 ? symbol : FOREIGN_SYMBOL, spelling);
  }
}

Word word_read(Context *ctx, const char *text) {
  Word word = {0};
  bool space_is_symbol = names_find(ctx->alphabet, " ") >= 0;
  for (Cursor cursor = cursor_new(text); cursor_peek(&cursor) && spend(ctx, 10);) {
    Text piece = {0};
    for (int32_t code; (code = cursor_next(&cursor)) && code != '\n' && code != '\t' &&
                       (code != ' ' || space_is_symbol);)
      text_add_code(ctx, &piece, code);
    read_piece(ctx, &word, text_string(&piece));
  }
  return word;
}
