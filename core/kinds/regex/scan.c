#include "kinds/regex/scan.h"

#include "reading/cursor.h"

#include <ctype.h>
#include <string.h>

static const struct {
  SignKind kind;
  const char *spellings;
} operators[] = {
    {SIGN_OPEN, "( {"},
    {SIGN_CLOSE, ") }"},
    {SIGN_STAR, "*"},
    {SIGN_ONE_OR_MORE, "⁺"},
    {SIGN_OPTIONAL, "?"},
    {SIGN_NOT, "~ ¬"},
    {SIGN_DOT, ". · ⋅ ∘ • ∙ ◦ ○"},
    {SIGN_AND, "& ∩ ∧"},
    {SIGN_MINUS, "- ∖"},
    {SIGN_UNION, "| ∪ ⋃ ∨"},
    {SIGN_PLUS, "+"},
    {SIGN_ANY, "Σ ∑"},
};

static SignKind kind_of(const char *character) {
  for (int i = 0; i < COUNT_OF(operators); i++)
    if (is_one_of(character, operators[i].spellings))
      return operators[i].kind;
  if (spells_empty_word(character))
    return SIGN_EMPTY_WORD;
  return spells_empty_set(character) ? SIGN_EMPTY_SET : SIGN_SYMBOL;
}

static int superscript_digit(int32_t code) {
  if (code == 0xB9)
    return 1;
  if (code == 0xB2 || code == 0xB3)
    return code - 0xB0;
  return code == 0x2070 || (code >= 0x2074 && code <= 0x2079) ? code - 0x2070 : -1;
}

static int plain_digit(int32_t code) {
  return is_digit(code) ? code - '0' : -1;
}

// Signs, accents and twins of ASCII characters. One that is no operator here is more likely
// somebody else's operator than a symbol, so it counts as a symbol only in quotes.
static bool is_foreign_sign(int32_t code) {
  static const struct {
    int32_t first, last;
  } blocks[] = {
      {0xA1, 0xBF},     {0xD7, 0xD7},     {0xF7, 0xF7},       {0x2B0, 0x36F},
      {0x1D2C, 0x1DFF}, {0x2000, 0x22FF}, {0x2A00, 0x2AFF},   {0xE000, 0xF8FF},
      {0xFF00, 0xFF5E}, {0x2731, 0x273D}, {0x1D400, 0x1D6A5},
  };
  for (int i = 0; i < COUNT_OF(blocks); i++)
    if (code >= blocks[i].first && code <= blocks[i].last)
      return true;
  return false;
}

bool is_plain_regex_symbol(const char *character) {
  int32_t code = utf8_peek(character);
  Cursor cursor = cursor_new(character);
  if (utf8_length(character) != 1 || cursor_take_arrow(&cursor))
    return false;
  if (code < 0x80)
    return isalnum(code) || strchr("#$@_%!<>", code);
  return kind_of(character) == SIGN_SYMBOL && !is_foreign_sign(code);
}

static int take_number(Context *ctx, Cursor *cursor, int (*digit)(int32_t)) {
  int number = 0;
  while (digit(cursor_peek(cursor)) >= 0 && number <= LIMIT_STATES)
    number = number * 10 + digit(cursor_next(cursor));
  if (number > LIMIT_STATES)
    fail_limit(ctx, "for an exponent", LIMIT_STATES);
  return number;
}

// After the ^.
static Sign scan_raised(Context *ctx, Cursor *cursor, const Cursor *start) {
  const char *closer = cursor_take(cursor, "{") ? "}" : cursor_take(cursor, "(") ? ")" : "";
  Sign sign = {.kind = SIGN_POWER, .text = "^"};
  if (cursor_take(cursor, "+"))
    sign.kind = SIGN_ONE_OR_MORE;
  else if (cursor_take(cursor, "*"))
    sign.kind = SIGN_STAR;
  else if (plain_digit(cursor_peek(cursor)) >= 0)
    sign.exponent = take_number(ctx, cursor, plain_digit);
  else
    fail_at(ctx, place_between(start, cursor),
            "Expected a number, + or * after ^. An exponent like n is not a regular expression.");
  if (!cursor_take(cursor, closer))
    fail_at(ctx, place_between(cursor, cursor), "Expected “%s” to close the exponent.", closer);
  if (!*closer && sign.exponent > 9)
    note_at(ctx, place_between(start, cursor),
            "Read the exponent as %d. To end it sooner, put a space after it.", sign.exponent);
  return sign;
}

// Only as a word of its own: in "steps" the letters are symbols.
static bool take_eps(Cursor *cursor, const Signs *signs) {
  const Sign *last = signs->count ? &signs->items[signs->count - 1] : NULL;
  if (last && last->kind == SIGN_SYMBOL && is_letter(*last->text) &&
      last->place.line == cursor->line && last->place.column + 1 == cursor->column)
    return false;
  Cursor ahead = *cursor;
  if (!cursor_take_eps(&ahead) || is_letter(cursor_peek(&ahead)))
    return false;
  *cursor = ahead;
  return true;
}

static bool take_empty_braces(Cursor *cursor) {
  return cursor_take(cursor, "{}") || cursor_take(cursor, "{ }");
}

static void add_class_member(Context *ctx, Signs *signs, int32_t code, Place place) {
  if (signs->items[signs->count - 1].kind != SIGN_OPEN)
    PUSH(ctx, signs, (Sign){.kind = SIGN_UNION, .text = ",", .place = place});
  const char *character = character_text(ctx, code);
  PUSH(ctx, signs, (Sign){.kind = SIGN_SYMBOL, .text = character, .quoted = true, .place = place});
  if (!is_plain_regex_symbol(character))
    fail_at(ctx, place,
            "Square brackets hold single symbols and ranges, like [a-c]. To group, use ( ).");
}

// After the [.
static void scan_class(Context *ctx, Cursor *cursor, const Cursor *start, Signs *signs) {
  Place opening = place_between(start, start);
  PUSH(ctx, signs, (Sign){.kind = SIGN_OPEN, .text = "(", .place = opening});
  bool listed = false; // a range or a comma shows that the brackets are not just for grouping
  int members = 0;
  while (spend(ctx, 10) && !cursor_take(cursor, "]")) {
    Cursor member = *cursor;
    int32_t first = cursor_next(cursor);
    listed = listed || first == ',' || cursor_peek(cursor) == '-';
    if (first == ' ' || first == ',')
      continue;
    members++;
    int32_t last = cursor_take(cursor, "-") ? cursor_next(cursor) : first;
    Place place = place_between(&member, cursor);
    if (!first || first == '\n')
      fail_at(ctx, opening, "This “[” is never closed. Add a “]”.");
    else if (last < first || (last > first && (!isalnum(last & 0x7F) || last > 'z')))
      fail_at(ctx, place, "A range runs upwards through letters or digits, like a-z.");
    for (int32_t code = first; code <= last && !failed(ctx); code++)
      add_class_member(ctx, signs, code, place);
  }
  if (!listed && members > 1)
    note_at(ctx, place_between(start, cursor),
            "Read the square brackets as any one of their symbols. To group, use ( ).");
  PUSH(ctx, signs, (Sign){.kind = SIGN_CLOSE, .text = ")", .place = place_between(start, cursor)});
}

static const char *advice_for(Context *ctx, const char *character) {
  if (is_one_of(character, ", /"))
    return format(ctx, "For “or”, write %s.", ctx->conventions.union_sign);
  if (is_one_of(character, "= :"))
    return "Write the expression alone, with no name before it.";
  if (is_one_of(character, "' ¯ ‾ \u0304 \u0305 ᶜ"))
    return "For a complement, write ~ before the part. Quotes must be double.";
  if (same(character, "\\"))
    return "Write the sign itself, not its LaTeX name. For a difference, write -.";
  if (subscript_digit(utf8_peek(character)) >= 0)
    return "Put a symbol with a subscript in double quotes, like \"a1\".";
  if (utf8_peek(character) >= 0xFF00)
    return "Type the plain character in its place.";
  return "To use it as a symbol, put it in double quotes.";
}

static bool ends_operand(const Signs *signs) {
  SignKind last = signs->count ? signs->items[signs->count - 1].kind : SIGN_END;
  return (last >= SIGN_SYMBOL && last <= SIGN_ANY) || (last >= SIGN_CLOSE && last <= SIGN_POWER);
}

static Sign scan_sign(Context *ctx, Cursor *cursor, const Signs *signs, int braces) {
  Cursor start = *cursor;
  if (take_eps(cursor, signs))
    return (Sign){.kind = SIGN_EMPTY_WORD, .text = "eps"};
  if (take_empty_braces(cursor))
    return (Sign){.kind = SIGN_EMPTY_SET, .text = "{}"};
  if (cursor_take(cursor, "^")) {
    if (!ends_operand(signs))
      fail_at(ctx, place_between(&start, cursor),
              "“^” needs something before it to raise. For the empty word, write %s.",
              ctx->conventions.empty_word);
    return scan_raised(ctx, cursor, &start);
  }
  if (superscript_digit(cursor_peek(cursor)) >= 0)
    return (Sign){
        .kind = SIGN_POWER, .text = "^", .exponent = take_number(ctx, cursor, superscript_digit)};
  if (cursor_peek(cursor) == '"') {
    const char *name = cursor_quoted(ctx, cursor);
    return (Sign){.kind = name && *name ? SIGN_SYMBOL : SIGN_EMPTY_WORD,
                  .text = name ? name : "",
                  .quoted = true};
  }
  if (cursor_take_arrow(cursor))
    fail_at(ctx, place_between(&start, cursor), "An expression has no arrows.");
  const char *character = character_text(ctx, cursor_next(cursor));
  if (same(character, ",") && braces)
    return (Sign){.kind = SIGN_UNION, .text = ","};
  SignKind kind = kind_of(character);
  if (kind == SIGN_SYMBOL && !is_plain_regex_symbol(character))
    fail_at(ctx, place_between(&start, cursor), "“%s” has no meaning in an expression. %s",
            character, advice_for(ctx, character));
  return (Sign){.kind = kind, .text = character};
}

bool scan_regex(Context *ctx, const char *text, Signs *signs) {
  Cursor cursor = cursor_new(text), end = cursor;
  int braces = 0;
  check_readable(ctx, text);
  while (spend(ctx, 20)) {
    do
      cursor_skip_blanks(&cursor);
    while (cursor_take(&cursor, "\n") || cursor_take(&cursor, "`"));
    if (!cursor_peek(&cursor))
      break;
    Cursor start = cursor;
    if (cursor_take(&cursor, "[")) {
      scan_class(ctx, &cursor, &start, signs);
    } else {
      Sign sign = scan_sign(ctx, &cursor, signs, braces);
      sign.place = place_between(&start, &cursor);
      braces += sign.kind == SIGN_OPEN && same(sign.text, "{");
      braces -= sign.kind == SIGN_CLOSE && same(sign.text, "}");
      PUSH(ctx, signs, sign);
    }
    end = cursor;
  }
  PUSH(ctx, signs, (Sign){.kind = SIGN_END, .text = "", .place = place_between(&end, &end)});
  return !failed(ctx);
}
