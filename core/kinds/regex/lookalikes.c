// Symbols of an expression that were probably meant as signs.
#include "reading/lookalikes.h"
#include "kinds/regex/scan.h"

#include <ctype.h>
#include <string.h>

enum { LONGEST_WORD = 6 };

static bool is_bare_symbol(const Sign *sign) {
  return sign->kind == SIGN_SYMBOL && !sign->quoted;
}

static bool starts_with_any(const Sign *sign, const char *characters) {
  return is_bare_symbol(sign) && strchr(characters, *sign->text);
}

// The run of symbols that touch each other, from `first` on.
static int run_length(const Sign *first) {
  int length = 1;
  while (is_bare_symbol(first + length) && first[length].place.line == first->place.line &&
         first[length].place.column == first->place.column + length)
    length++;
  return length;
}

static bool warn_of_word(Context *ctx, const Names *used, const Sign *first, int length) {
  if (length > LONGEST_WORD || !is_new_symbol(ctx, first->text))
    return false;
  Text text = {0};
  for (int i = 0; i < length; i++)
    text_add(ctx, &text, first[i].text);
  const char *word = text_string(&text);
  const char *read_as = length > 1 ? count_text(ctx, length, "symbol") : "a symbol";
  Place place = {first->place.line, first->place.column, length};
  if (may_mean_empty_word(used, word))
    warn_of_lookalike(ctx, place, word, read_as, "the empty word", ctx->conventions.empty_word);
  else if (is_one_of(word, "phi"))
    warn_of_lookalike(ctx, place, word, read_as, "the empty set", "∅");
  else if (is_one_of(word, "or u") && !follows_on(used, word))
    warn_of_lookalike(ctx, place, word, read_as, "union", ctx->conventions.union_sign);
  else
    return false;
  return true;
}

// A raised digit that was pasted flat, as in (a+b)2, or a programmer's a{2}.
static bool is_flat_power(const Names *used, const Sign *sign) {
  if (!starts_with_any(sign, "23456789"))
    return false;
  if (same(sign[-1].text, "{"))
    return same(sign[1].text, "}") || !follows_on(used, sign->text);
  return (sign[-1].kind == SIGN_CLOSE || isalpha((unsigned char)*sign[-1].text)) &&
         !follows_on(used, sign->text);
}

static bool warn_of_symbol(Context *ctx, const Names *used, Signs signs, int index) {
  const Sign *sign = &signs.items[index];
  const char *text = sign->text;
  if (!is_new_symbol(ctx, text))
    return false;
  if (index && same(text, "U") && !follows_on(used, text))
    warn_of_lookalike(ctx, sign->place, text, "a symbol", "union", ctx->conventions.union_sign);
  else if (same(text, "!"))
    warn_of_lookalike(ctx, sign->place, text, "a symbol", "a complement", "~");
  else if (index && same(text, "_") && starts_with_any(sign + 1, "0123456789"))
    warn_of_lookalike(ctx, sign->place, text, "a symbol", "a symbol with a subscript",
                      "it in double quotes");
  else if (index && is_flat_power(used, sign))
    warn_of_lookalike(ctx, sign->place, text, "a symbol", "a power", format(ctx, "^%s", text));
  else if (!index && signs.count > 3 && same(text, "$") &&
           same(signs.items[signs.count - 2].text, "$"))
    warn_at(ctx, sign->place,
            "Read “$” as a symbol. If these dollars are LaTeX's, leave them out.");
  else
    return false;
  return true;
}

// One warning is enough to make the student look.
void warn_of_lookalike_signs(Context *ctx, Signs signs) {
  Names used = {0};
  for (int i = 0; i < signs.count; i++)
    if (signs.items[i].kind == SIGN_SYMBOL)
      names_add(ctx, &used, signs.items[i].text);
  for (int i = 0, run_end = 0; i < signs.count; i++) {
    const Sign *sign = &signs.items[i];
    if (!is_bare_symbol(sign))
      continue;
    if (i >= run_end) {
      run_end = i + run_length(sign);
      if (warn_of_word(ctx, &used, sign, run_end - i))
        return;
    }
    if (warn_of_symbol(ctx, &used, signs, i))
      return;
  }
}
