// Reads the signs and the arithmetic of set-builder notation.
#include "languages/sets/reader.h"

#include <string.h>

SetReader set_reader(Context *ctx, const char *text, const char *allowed) {
  if (check_readable(ctx, text) && utf8_length(text) > LONGEST_TEXT)
    fail_limit(ctx, "characters of set-builder notation", LONGEST_TEXT);
  return (SetReader){
      .ctx = ctx, .cursor = cursor_new(text), .set = NEW(ctx, SetBuilder), .allowed = allowed};
}

int32_t superscript_plain(int32_t code) {
  const char *raised = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ⁱʲᵏˡᵐⁿᵖʳˢᵗᴿ";
  for (const char *plain = "0123456789+-()ijklmnprstR"; code > 0x7F && *plain; plain++)
    if (utf8_next(&raised) == code)
      return *plain;
  return 0;
}

// Without skipping blanks.
static int32_t adjacent(const SetReader *r) {
  int32_t code = failed(r->ctx) ? 0 : cursor_peek(&r->cursor);
  return r->raised ? superscript_plain(code) : code;
}

int32_t set_peek(SetReader *r) {
  while (!r->raised && (cursor_skip_blanks(&r->cursor), cursor_peek(&r->cursor) == '\n'))
    cursor_next(&r->cursor);
  return adjacent(r);
}

Cursor set_here(SetReader *r) {
  set_peek(r);
  return r->cursor;
}

bool set_take(SetReader *r, const char *signs) {
  for (Cursor start = set_here(r); *signs; r->cursor = start) {
    bool fits = true, is_word = is_small(*signs);
    for (int32_t code; (code = utf8_next(&signs)) && code != ' '; cursor_next(&r->cursor))
      fits = fits && adjacent(r) == code;
    if (fits && !(is_word && is_small(adjacent(r))))
      return true;
  }
  return false;
}

const char *set_text_since(SetReader *r, Cursor start) {
  int size = (int)(r->cursor.at - start.at);
  while (size > 0 && (unsigned char)start.at[size - 1] <= ' ')
    size--;
  return format(r->ctx, "%.*s", size, start.at);
}

MathTerm *term_new(SetReader *r, MathKind kind, const MathTerm *left, const MathTerm *right) {
  MathTerm *term = NEW(r->ctx, MathTerm);
  *term = (MathTerm){.kind = kind, .left = left, .right = right};
  spend(r->ctx, 100);
  return term;
}

MathTerm *term_number(SetReader *r, double number) {
  MathTerm *term = term_new(r, MATH_NUMBER, NULL, NULL);
  term->number = number;
  return term;
}

MathTerm *term_variable(SetReader *r, int letter) {
  if (!ints_has(r->set->numbers, letter)) {
    PUSH(r->ctx, &r->set->numbers, letter);
    ints_sort(r->set->numbers);
  }
  MathTerm *term = term_new(r, MATH_VARIABLE, NULL, NULL);
  term->letter = letter;
  return term;
}

MathTerm *set_expected(SetReader *r, const char *what) {
  Cursor here = set_here(r);
  fail_at(r->ctx, place_between(&here, &here), "Expected %s here.", what);
  return term_number(r, 0);
}

void set_close(SetReader *r, const char *signs) {
  if (!set_take(r, signs))
    set_expected(r, format(r->ctx, "a closing %c", *signs));
}

int read_word_variable(SetReader *r) {
  int32_t code = set_peek(r);
  Cursor after = r->cursor;
  cursor_next(&after);
  if (r->in_pattern || !is_small(code) || is_small(cursor_peek(&after)) ||
      ints_has(r->set->numbers, code - 'a'))
    return -1;
  for (int i = 0; i < r->set->parts.count; i++) {
    const char *spelling = r->set->parts.items[i].spelling;
    if (spelling && spelling[0] == code && !spelling[1]) {
      r->cursor = after;
      r->set->has[code - 'a'] = true;
      return code - 'a';
    }
  }
  return -1;
}

const char *read_symbol(SetReader *r) {
  int32_t code = set_peek(r);
  if (code == '"') {
    const char *quoted = cursor_quoted(r->ctx, &r->cursor);
    if (quoted && !*quoted)
      set_expected(r, "a symbol between the quotes");
    return failed(r->ctx) ? NULL : quoted;
  }
  // Past Greek and Cyrillic lie the signs of mathematics.
  if (!code || code >= 0x500 || superscript_plain(code) || code == 0x3A3 || code == 0xB7 ||
      (code < 0x80 && strchr("(){}^*+-|:,;=<>!.\\", code)))
    return NULL;
  return character_text(r->ctx, cursor_next(&r->cursor));
}

static int read_counted_symbol(SetReader *r) {
  bool braced = set_take(r, "{");
  int digit = subscript_digit(set_peek(r));
  const char *symbol = digit >= 0 ? format(r->ctx, "%d", digit) : read_symbol(r);
  if (digit >= 0)
    cursor_next(&r->cursor);
  if (!symbol)
    set_expected(r, "the symbol to count, as in #a(w),");
  if (braced)
    set_close(r, "}");
  return symbol ? names_add(r->ctx, r->ctx->alphabet, symbol) : -1;
}

// #a(w), n_a(w), |w| or |w|_a, after its first sign.
static MathTerm *read_count(SetReader *r, Cursor start, bool barred) {
  MathTerm *count = term_new(r, MATH_COUNT, NULL, NULL);
  count->symbol = barred ? -1 : read_counted_symbol(r);
  if (!barred && !set_take(r, "("))
    return set_expected(r, "a word variable in brackets, as in #a(w),");
  count->letter = read_word_variable(r);
  if (count->letter < 0)
    return set_expected(r, "a word variable from before the colon");
  set_close(r, barred ? "|" : ")");
  if (barred && (set_take(r, "_") || subscript_digit(set_peek(r)) >= 0))
    count->symbol = read_counted_symbol(r);
  count->text = set_text_since(r, start);
  PUSH(r->ctx, &r->set->counts, count);
  return count;
}

static MathTerm *read_variable(SetReader *r) {
  Cursor start = r->cursor;
  int32_t code = adjacent(r);
  bool is_word = !r->raised && read_word_variable(r) >= 0;
  if (!is_word)
    cursor_next(&r->cursor);
  Place place = place_between(&start, &r->cursor);
  if (is_word)
    fail_at(r->ctx, place, "%c is a word, not a number. Its length is |%c|.", code, code);
  else if (r->allowed && !strchr(r->allowed, code))
    fail_at(r->ctx, place, "%c has no value. Use numbers and p.", code);
  else if (!r->in_pattern && !r->raised && strspn(start.at, "abcdefghijklmnopqrstuvwxyz") > 2)
    fail_at(r->ctx, place, "Statewalk does not know this word. Write the condition with signs.");
  return term_variable(r, code - 'a');
}

static MathTerm *read_atom(SetReader *r) {
  Cursor start = set_here(r);
  if (set_take(r, "( {")) {
    MathTerm *inner = read_sum(r);
    set_close(r, *start.at == '{' ? "}" : ")");
    return inner;
  }
  if (is_digit(adjacent(r))) {
    double number = 0;
    for (; is_digit(adjacent(r)); cursor_next(&r->cursor))
      number = number * 10 + (adjacent(r) - '0');
    return term_number(r, number);
  }
  if (!r->in_pattern && (cursor_take(&r->cursor, "n_") || set_take(r, "#_ # |")))
    return read_count(r, start, *start.at == '|');
  return is_small(adjacent(r)) ? read_variable(r) : set_expected(r, "a number or a variable");
}

static MathTerm *read_factor(SetReader *r) {
  if (++r->depth > DEEPEST)
    fail_limit(r->ctx, "levels of nesting", DEEPEST);
  MathTerm *term = read_atom(r);
  while (adjacent(r) == '!' && r->cursor.at[1] != '=' && set_take(r, "!"))
    term = term_new(r, MATH_FACTORIAL, term, NULL);
  const MathTerm *exponent = r->raised ? NULL : read_exponent(r);
  r->depth--;
  return exponent ? term_new(r, MATH_POWER, term, exponent) : term;
}

MathTerm *read_exponent(SetReader *r) {
  if (superscript_plain(set_peek(r))) {
    r->raised = true;
    MathTerm *term = read_sum(r);
    if (adjacent(r))
      set_expected(r, "^ and brackets, as in a^(n^2),");
    r->raised = false;
    return term;
  }
  if (!set_take(r, "^"))
    return NULL;
  MathTerm *term = read_factor(r);
  // a^2n is a^(2n), while a^2b is aab.
  bool counted = term->kind == MATH_NUMBER && is_digit(r->cursor.at[-1]);
  if (counted && r->in_pattern && is_small(adjacent(r)) && strchr("ijklmnp", adjacent(r)))
    return term_new(r, MATH_MULTIPLY, term, read_factor(r));
  return term;
}

static bool factor_follows(SetReader *r) {
  Cursor start = set_here(r);
  bool keyword = set_take(r, "and or is in prime even odd square");
  r->cursor = start;
  int32_t code = adjacent(r);
  return !keyword && (is_small(code) || code == '(' || code == '#' ||
                      (code == '|' && is_small(start.at[1]) && start.at[2] == '|'));
}

static MathTerm *read_product(SetReader *r) {
  for (MathTerm *term = read_factor(r);;) {
    MathKind kind = set_take(r, "/")       ? MATH_DIVIDE
                    : set_take(r, "mod %") ? MATH_MOD
                                           : MATH_MULTIPLY;
    if (kind == MATH_MULTIPLY && !set_take(r, "* · × ⋅") && !factor_follows(r))
      return term;
    term = term_new(r, kind, term, read_factor(r));
  }
}

MathTerm *read_sum(SetReader *r) {
  MathTerm *term = read_product(r);
  for (int32_t sign; sign = set_peek(r), set_take(r, "+ -");)
    term = term_new(r, sign == '+' ? MATH_ADD : MATH_SUBTRACT, term, read_product(r));
  return term;
}

int read_number_at(Context *ctx, const char *text, int p, int k, int most) {
  SetReader r = set_reader(ctx, text, "pk");
  r.in_pattern = true;
  const MathTerm *term = read_sum(&r);
  if (set_peek(&r))
    set_expected(&r, "the end of the number");
  Values values = {.ctx = ctx};
  values.numbers['p' - 'a'] = (Range){p, p};
  values.numbers['k' - 'a'] = (Range){k, k};
  if (!term_within(&values, term, (Range){0, INFINITY}).high)
    fail_at(ctx, (Place){1, 1, utf8_length(text)}, "This must come to a number, 0 or more.");
  else if (!term_within(&values, term, (Range){0, most}).low)
    fail_limit(ctx, "for this number", most);
  return failed(ctx) ? 0 : (int)term_value(&values, term).low;
}
