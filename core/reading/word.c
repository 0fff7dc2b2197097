#include "reading/word.h"

#include "base/names.h"
#include "reading/cursor.h"

#include <string.h>

static void add_symbol(Context *ctx, Word *word, int symbol, const char *spelling) {
  PUSH(ctx, &word->symbols, symbol);
  PUSH(ctx, &word->spellings, spelling);
}

static int longest_symbol_at(const Names *alphabet, const char *text) {
  int found = -1;
  size_t longest = 0;
  for (int symbol = 0; symbol < names_count(alphabet); symbol++) {
    const char *name = names_get(alphabet, symbol);
    if (strlen(name) > longest && strncmp(text, name, strlen(name)) == 0) {
      found = symbol;
      longest = strlen(name);
    }
  }
  return found;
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
  // Something in it is foreign. The symbols around that are still read whole.
  while (*piece && spend(ctx, 10 + names_count(ctx->alphabet))) {
    int symbol = longest_symbol_at(ctx->alphabet, piece);
    const char *spelling =
        symbol >= 0 ? names_get(ctx->alphabet, symbol) : character_text(ctx, utf8_peek(piece));
    if (symbol >= 0 || !spells_empty_word(spelling))
      add_symbol(ctx, word, symbol >= 0 ? symbol : FOREIGN_SYMBOL, spelling);
    piece += strlen(spelling);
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

const char *typed_spelling(Context *ctx, const char *text) {
  Text tight = {0};
  for (Cursor cursor = cursor_new(text); cursor_peek(&cursor) && spend(ctx, 4);) {
    if (cursor_take_arrow(&cursor)) {
      text_add(ctx, &tight, "→");
    } else if (cursor_take_eps(&cursor)) {
      text_add(ctx, &tight, "ε");
    } else {
      int32_t code = cursor_next(&cursor);
      const char *one =
          character_text(ctx, subscript_digit(code) < 0 ? code : '0' + subscript_digit(code));
      if (code > ' ' && code != '_')
        text_add(ctx, &tight, spells_empty_word(one) ? "ε" : one);
    }
  }
  return text_string(&tight);
}
