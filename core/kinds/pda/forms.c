// Other ways of writing a PDA's rule, brought to the one that the reader knows.
#include "kinds/pda/draft.h"

#include <string.h>

static void add_tokens(Context *ctx, TokenList *list, const Token *tokens, int count) {
  for (int i = 0; i < count; i++)
    PUSH(ctx, list, tokens[i]);
}

static bool is_rule_number(Tokens line) {
  if (kind_at(line, 0) != TOKEN_NAME || line.items->quoted || line.count < 2 ||
      kind_at(line, 1) == TOKEN_COMMA || kind_at(line, 1) == TOKEN_DASH)
    return false;
  size_t digits = strspn(line.items->text, "0123456789");
  return digits && same(line.items->text + digits, ".");
}

static Tokens with_usual_signs(Context *ctx, Tokens line) {
  bool all_in_brackets = !has_kind(line, TOKEN_COMMA);
  TokenList list = {0};
  for (int i = 0; i < line.count; i++) {
    Token token = line.items[i];
    if (all_in_brackets && kind_at(line, i - 1) == TOKEN_CLOSE &&
        kind_at(line, i + 1) == TOKEN_OPEN) {
      if (is_keyword(line, i, "⊢ ∋"))
        token.kind = TOKEN_ARROW;
      else if (is_keyword(line, i, "or |") && same(line.items[i - 1].text, ")"))
        token.kind = TOKEN_COMMA;
    }
    PUSH(ctx, &list, token);
  }
  return (Tokens){list.items, list.count};
}

// `size` bytes of a name, from `from` on.
static void add_name_part(Context *ctx, TokenList *list, Token name, const char *from, int size) {
  name.text = format(ctx, "%.*s", size, from);
  name.kind = spells_empty_word(name.text) ? TOKEN_EMPTY_WORD : TOKEN_NAME;
  if (size)
    PUSH(ctx, list, name);
}

// With nothing but a state after the arrow, the last slash before it parts the pop from the push.
static Tokens from_label_form(Context *ctx, Tokens line) {
  int arrow = 0;
  while (arrow < line.count && kind_at(line, arrow) != TOKEN_ARROW)
    arrow++;
  if (arrow + 1 >= line.count)
    return line;
  Tokens rest = {line.items + arrow + 1, line.count - arrow - 1}, target = take_term(&rest);
  int slash = arrow - 1;
  while (slash >= 0 && (line.items[slash].quoted || !strchr(line.items[slash].text, '/')))
    slash--;
  if (rest.count || slash < 0 || kind_at(target, 0) != TOKEN_NAME)
    return line;
  Token cut = line.items[slash];
  const char *sign = strrchr(cut.text, '/');
  TokenList list = {0};
  add_tokens(ctx, &list, line.items, slash);
  add_name_part(ctx, &list, cut, cut.text, (int)(sign - cut.text));
  add_tokens(ctx, &list, line.items + arrow, line.count - arrow);
  PUSH(ctx, &list, (Token){.kind = TOKEN_COMMA, .text = ",", .place = cut.place});
  add_name_part(ctx, &list, cut, sign + 1, (int)strlen(sign + 1));
  add_tokens(ctx, &list, line.items + slash + 1, arrow - slash - 1);
  return (Tokens){list.items, list.count};
}

Tokens in_usual_form(Context *ctx, Tokens line) {
  take_count(&line, is_rule_number(line));
  int last = line.count - 1;
  if (kind_at(line, last - 1) == TOKEN_CLOSE &&
      !has_kind((Tokens){line.items, last}, TOKEN_COMMA) &&
      (kind_at(line, last) == TOKEN_COMMA || is_keyword(line, last, ".")))
    line.count--;
  return from_label_form(ctx, with_usual_signs(ctx, line));
}
