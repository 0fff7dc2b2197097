#include "reading/given_word.h"

#include "base/names.h"
#include "reading/cursor.h"
#include "reading/word.h"
#include "words/text.h"

#include <string.h>

enum { MOST_NAMED = 4, MOST_SPELT = 40 };

static void note_on_word(Context *ctx, bool warning, const char *message) {
  int input = ctx->input;
  ctx->input = -1;
  (warning ? warn_at : note_at)(ctx, (Place){0}, "%s", message);
  ctx->input = input;
}

static int piece_count(const char *text) {
  int count = 0;
  Cursor cursor = cursor_new(text);
  for (int32_t last = ' ', code; (code = cursor_next(&cursor)); last = code)
    count += last <= ' ' && code > ' ';
  return count;
}

void note_one_word(Context *ctx, const char *text, Word word) {
  int pieces = piece_count(text);
  bool needs_spaces = false;
  for (int i = 0; i < symbol_count(ctx) && spend(ctx, 1); i++)
    needs_spaces = needs_spaces || utf8_length(names_get(ctx->alphabet, i)) > 1;
  // `id + id` is how that word is written.
  if (pieces < 2 || names_find(ctx->alphabet, " ") >= 0 ||
      (needs_spaces && pieces == word.spellings.count))
    return;
  Strings shown = word.spellings;
  shown.count = shown.count < MOST_SPELT ? shown.count : MOST_SPELT;
  note_on_word(
      ctx, false,
      format(ctx, "Read as one word: %s%s.",
             shown.count ? join(ctx, shown, needs_spaces ? " " : "") : ctx->conventions.empty_word,
             shown.count < word.spellings.count ? "…" : ""));
}

static const char *advice_text(Context *ctx, const char *text, const char *foreign) {
  if (resembles_empty_word(text, AS_BODY_OR_MOVE | AS_INPUT_SYMBOL) || same(text, "\"\""))
    return format(ctx, " For the empty word, write %s or nothing.", ctx->conventions.empty_word);
  if (is_one_of(foreign, "^ * ² ³ ⁴ ⁵ ⁶ ⁷ ⁸ ⁹ ⁿ"))
    return " Write the word out in full, as aaa for a³.";
  if (is_one_of(foreign, ", ; \" ' ="))
    return " Write one word, and nothing but its symbols.";
  const char *meant = names_lookalike(ctx->alphabet, foreign);
  return meant ? format(ctx, " Did you mean “%s”?", meant) : "";
}

const char *foreign_text(Context *ctx, const char *text, Word word, const char *alphabet) {
  Names foreign = {0};
  for (int i = 0; i < word.symbols.count && names_count(&foreign) <= MOST_NAMED; i++)
    if (word.symbols.items[i] == FOREIGN_SYMBOL)
      names_add(ctx, &foreign, word.spellings.items[i]);
  int count = names_count(&foreign);
  if (!count)
    return NULL;
  Text list = {0};
  for (int i = 0; i < count; i++) {
    text_add(ctx, &list, !i ? "" : i + 1 < count ? ", " : " and ");
    text_add(ctx, &list, i < MOST_NAMED ? format(ctx, "“%s”", names_get(&foreign, i)) : "more");
  }
  return format(ctx, "%s %s not in %s.%s", text_string(&list), by_count(count, "is", "are"),
                alphabet, advice_text(ctx, text, names_get(&foreign, 0)));
}

void note_foreign(Context *ctx, const char *text, Word word, const char *alphabet) {
  const char *warning = foreign_text(ctx, text, word, alphabet);
  if (warning)
    note_on_word(ctx, true, warning);
}

Word word_read_given(Context *ctx, const char *text) {
  Word word = word_read(ctx, text);
  note_one_word(ctx, text, word);
  note_foreign(ctx, text, word, alphabet_text(ctx));
  return word;
}
