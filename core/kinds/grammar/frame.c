#include "kinds/grammar/frame.h"

enum { BULLET = 0x2022, LONGEST_LABEL = 4 };

static int32_t last_code(Glyphs line) {
  return code_at(line, line.count - 1);
}

// Where what follows “P =” or “Rules:” begins, or 0.
static int after_heading(Glyphs line) {
  int end = 0;
  while (end < line.count && (is_letter(code_at(line, end)) || code_at(line, end) == 0x3A3 ||
                              (end && code_at(line, end) == '-')))
    end++;
  return end && (code_at(line, end) == '=' || code_at(line, end) == ':') ? end + 1 : 0;
}

// The name in “start S” or “start symbol: S”, or NULL.
static const char *named_start(Context *ctx, Glyphs line) {
  if (line.count < 2 || has_code(line, GLYPH_ARROW))
    return NULL;
  Cursor cursor = cursor_new(glyphs_text(ctx, line));
  if (!cursor_take(&cursor, "start") || is_letter(cursor_peek(&cursor)))
    return NULL;
  (void)(cursor_take(&cursor, " symbol") || cursor_take(&cursor, " variable"));
  while (cursor_take(&cursor, " ") || cursor_take(&cursor, ":") || cursor_take(&cursor, "="))
    ;
  return *cursor.at ? cursor.at : NULL;
}

bool is_declaration(Context *ctx, Glyphs line) {
  int at = after_heading(line);
  if (has_code(line, GLYPH_ARROW) || has_code(line, '|'))
    return false;
  return named_start(ctx, line) ||
         (at && (at == line.count || code_at(line, at) == '{' || code_at(line, at) == '('));
}

// Where what follows “1.”, “(ii)”, “b)” or a bullet begins, or 0.
static int after_label(Glyphs line) {
  int32_t code = code_at(line, 0);
  if (code == BULLET ||
      ((code == '-' || code == '*') && line.count > 1 && line.items[1].after_blank))
    return 1;
  int first = code == '(', end = first;
  while (is_digit(code_at(line, end)) || (end < LONGEST_LABEL && is_small(code_at(line, end))))
    end++;
  return end > first && (code_at(line, end) == '.' || code_at(line, end) == ')') ? end + 1 : 0;
}

Glyphs without_opening(Glyphs line) {
  if (line.count > 2 && code_at(line, 0) == '$' && last_code(line) == '$')
    line = glyphs_part(line, 1, line.count - 2); // LaTeX
  int skipped = head_length(line) ? 0 : after_label(line);
  if (!skipped && !head_length(line))
    skipped = after_heading(line);
  Glyphs rest = glyphs_from(line, skipped);
  if (code_at(rest, 0) == '{' && !bracketed_length(rest))
    rest = glyphs_from(rest, 1);
  return head_length(rest) ? rest : line;
}

static void drop_closing_brace(GlyphLines *lines) {
  Glyphs *last = &lines->items[lines->count - 1];
  last->count -= last_code(*last) == '.' && code_at(*last, last->count - 2) == '}';
  last->count -= last_code(*last) == '}';
  lines->count -= !last->count;
}

// Whether the sign clings to the end of a body, and is not one by itself.
static bool ends_with_attached(Glyphs line, int32_t sign) {
  int32_t before = code_at(line, line.count - 2);
  return last_code(line) == sign && !line.items[line.count - 1].after_blank &&
         !line.items[line.count - 1].lowered && before != GLYPH_ARROW && before != '|';
}

static void drop_punctuation(Context *ctx, GlyphLines lines, int32_t sign) {
  bool noted = false;
  for (int i = 0; i < lines.count; i++)
    if (sign == '.' && has_code(glyphs_part(lines.items[i], 0, lines.items[i].count - 1), sign))
      return;
  for (int i = 0; i < lines.count; i++) {
    Glyphs *line = &lines.items[i];
    bool rule_follows = i + 1 < lines.count && head_length(lines.items[i + 1]);
    if (!ends_with_attached(*line, sign) || (sign == ',' && !rule_follows))
      continue;
    if (!noted)
      note_at(ctx, line->items[line->count - 1].place,
              "Read “%c” as the end of a rule. For a terminal, put a space before it.", sign);
    noted = true;
    line->count--;
  }
}

// How many glyphs “ (2)” takes at the end of the line, if it has this number.
static int closing_number_length(Context *ctx, Glyphs line, int number) {
  const char *label = format(ctx, "(%d)", number);
  int from = line.count - 1;
  while (from > 0 && !line.items[from].after_blank)
    from--;
  bool follows_body =
      from > 0 && code_at(line, from - 1) != GLYPH_ARROW && code_at(line, from - 1) != '|';
  return follows_body && same(glyphs_text(ctx, glyphs_from(line, from)), label) ? line.count - from
                                                                                : 0;
}

static void drop_closing_numbers(Context *ctx, GlyphLines lines) {
  for (int i = 0; i < lines.count; i++)
    if (lines.count < 2 || !closing_number_length(ctx, lines.items[i], i + 1))
      return;
  for (int i = 0; i < lines.count; i++)
    lines.items[i].count -= closing_number_length(ctx, lines.items[i], i + 1);
}

BareRules scan_rules(Context *ctx, const char *text) {
  BareRules rules = {0};
  bool braced = false, noted = false;
  for (Cursor cursor = cursor_new(text); cursor_peek(&cursor) && !failed(ctx);) {
    Glyphs line = scan_glyphs(ctx, &cursor), bare = without_opening(line);
    if (!line.count)
      continue;
    if (rules.lines.count || !is_declaration(ctx, line)) {
      braced = braced || code_at(line, (int)(bare.items - line.items) - 1) == '{';
      PUSH(ctx, &rules.lines, bare);
    } else if (named_start(ctx, line)) {
      rules.start = named_start(ctx, line);
    } else if (last_code(line) == '{') {
      braced = true;
    } else if (!noted) {
      noted = true;
      note_at(ctx, glyphs_place(line),
              "Passed over this line: the variables and terminals are read from the rules.");
    }
  }
  if (braced && rules.lines.count)
    drop_closing_brace(&rules.lines);
  drop_closing_numbers(ctx, rules.lines);
  drop_punctuation(ctx, rules.lines, '.');
  drop_punctuation(ctx, rules.lines, ',');
  return rules;
}
