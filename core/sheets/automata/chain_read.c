#include "kinds/regex/scan.h"
#include "sheets/automata/chain.h"

#include <string.h>

// While a side is scanned, a state's unknown is this character plus its number.
enum { STAND_IN = 0x20000 };

typedef struct {
  Context *ctx;
  Cursor at;
  Names spellings;
  Ints states; // for each spelling
} ChainReader;

static void add_spelling(ChainReader *r, const char *letter, const char *name, int state) {
  const char *spelling = format(r->ctx, "%s%s", letter, name);
  if (*name && spend(r->ctx, 20) && names_add(r->ctx, &r->spellings, spelling) == r->states.count)
    PUSH(r->ctx, &r->states, state);
}

static bool starts_with_symbol(Context *ctx, const char *name) {
  const char *rest = name;
  utf8_next(&rest);
  return names_find_part(ctx->alphabet, name, (int)(rest - name)) >= 0;
}

// Whether the name could be read as a word instead.
static bool is_word(Context *ctx, const char *name) {
  while (*name && starts_with_symbol(ctx, name))
    utf8_next(&name);
  return !*name;
}

// A state q1 is q1, Xq1 or X1, also with the other usual letters. Whole names come first.
static void list_spellings(ChainReader *r, const Fa *fa) {
  static const char *const letters[] = {"X", "x", "L", "R", "Y", "S", "E", "A", "Q", "q"};
  for (int pass = 0; pass < 3; pass++)
    for (int state = 0; state < fa_state_count(fa); state++) {
      const char *name = fa_name(r->ctx, fa, state);
      if (!pass && !is_word(r->ctx, name))
        add_spelling(r, "", name, state);
      for (int i = 0; pass && i < COUNT_OF(letters); i++)
        if (!starts_with_symbol(r->ctx, letters[i]))
          add_spelling(r, letters[i], pass == 1 ? name : name + strcspn(name, "0123456789"), state);
    }
}

// Underscores and the braces after one are passed over, and subscript digits count as plain.
static bool take_spelling(Cursor *cursor, const char *spelling) {
  Cursor ahead = *cursor;
  bool braced = false;
  for (const char *at = spelling; *at;) {
    if (at != spelling && *at != '_' && cursor_take(&ahead, "_"))
      braced |= cursor_take(&ahead, "{");
    int32_t code = cursor_next(&ahead);
    if ((subscript_digit(code) >= 0 ? '0' + subscript_digit(code) : code) != utf8_next(&at))
      return false;
  }
  *cursor = ahead;
  return !braced || cursor_take(cursor, "}");
}

// The state with the longest spelling that comes next, or -1.
static int take_unknown(ChainReader *r) {
  Cursor longest = r->at;
  int state = -1;
  for (int i = 0; i < r->states.count && spend(r->ctx, 4); i++) {
    Cursor ahead = r->at;
    if (take_spelling(&ahead, names_get(&r->spellings, i)) && ahead.at > longest.at) {
      longest = ahead;
      state = r->states.items[i];
    }
  }
  r->at = longest;
  return state;
}

// A remark runs to the end of the line: "// Arden", "--- (2)", or "(2)" set well apart.
static void skip_blanks_and_remark(Cursor *cursor) {
  int column = cursor->column;
  bool set_apart = cursor_skip_blanks(cursor) || cursor->column > column + 2;
  Cursor ahead = *cursor;
  bool is_number = set_apart && column > 1 && cursor_take(&ahead, "(") &&
                   is_digit(cursor_next(&ahead)) && cursor_take(&ahead, ")") &&
                   cursor_peek(&ahead) <= '\n';
  if (is_number || cursor_take(cursor, "--") || cursor_take(cursor, "..") ||
      cursor_take(cursor, "…"))
    while (cursor_peek(cursor) && cursor_peek(cursor) != '\n')
      cursor_next(cursor);
}

static bool ends_side(Cursor cursor) {
  int32_t code = cursor_peek(&cursor);
  if (cursor_take(&cursor, "\n")) {
    cursor_skip_blanks(&cursor);
    return !cursor_take(&cursor, "+") && !cursor_take(&cursor, "∪") && !cursor_take(&cursor, "|");
  }
  return !code || code == '=' || code == ';' || cursor_take_arrow(&cursor);
}

// The side with a stand-in for each unknown, and everything in it at the place that it had.
static const char *take_side(ChainReader *r, Side *side) {
  Context *ctx = r->ctx;
  Text text = {0};
  Cursor start = r->at, end = r->at;
  int line = 1, column = 1;
  for (bool in_power = false; !ends_side(r->at) && spend(ctx, 4);) {
    for (; line < r->at.line && spend(ctx, 1); line++, column = 1)
      text_add(ctx, &text, "\n");
    for (; column < r->at.column && spend(ctx, 1); column++)
      text_add(ctx, &text, " ");
    int32_t code = cursor_peek(&r->at);
    in_power = code == '^' || (in_power && (code == '{' || is_digit(code)));
    Cursor here = r->at;
    bool is_empty_word = cursor_take_eps(&here);
    int state = in_power || is_empty_word ? -1 : take_unknown(r);
    if (is_empty_word)
      r->at = here;
    else if (state < 0)
      cursor_next(&r->at);
    side->has_unknown |= state >= 0;
    if (code != '\n') {
      text_add_code(ctx, &text, state >= 0 ? STAND_IN + state : is_empty_word ? 0x3B5 : code);
      column++;
    }
    end = r->at.line == start.line ? r->at : end;
    const char *before = r->at.at;
    skip_blanks_and_remark(&r->at);
    in_power &= r->at.at == before;
  }
  side->place = place_between(&start, &end);
  side->text = format(ctx, "%.*s", (int)(end.at - start.at), start.at);
  return text_string(&text);
}

static const Regex *read_side(ChainReader *r, const char *text, const Side *side, int unknowns) {
  Context *ctx = r->ctx;
  Signs signs = {0};
  if (!scan_regex(ctx, text, &signs))
    return NULL;
  for (Sign *sign = signs.items; sign->kind != SIGN_END; sign++) {
    int state = sign->kind == SIGN_SYMBOL ? utf8_peek(sign->text) - STAND_IN : -1;
    if (side->has_unknown && state >= 0 && state < unknowns) {
      sign->stands_for = FIRST_UNKNOWN + state;
      sign->quoted = true;
    } else if (sign->kind == SIGN_SYMBOL && names_find(ctx->alphabet, sign->text) < 0)
      fail_at(ctx, sign->place, "“%s” is not a symbol%s of the problem. Put a remark after //.",
              sign->text, unknowns ? " or a state" : "");
  }
  const Regex *regex = failed(ctx) ? NULL : regex_from_signs(ctx, signs);
  if (regex && regex->extended && side->has_unknown)
    fail_at(ctx, side->place, "An equation may use only union, concatenation and star.");
  return failed(ctx) ? NULL : regex;
}

// The "1." or "1)" before a numbered equation.
static bool take_number(Cursor *cursor) {
  Cursor ahead = *cursor;
  while (is_digit(cursor_peek(&ahead)))
    cursor_next(&ahead);
  if (cursor->column > 1 || ahead.column == 1 ||
      !(cursor_take(&ahead, ". ") || cursor_take(&ahead, ") ")) ||
      ahead.at[strcspn(ahead.at, "=\n")] != '=')
    return false;
  *cursor = ahead;
  return true;
}

SideList read_chains(Context *ctx, const char *text, const Fa *fa) {
  Context *trial = TRIAL(ctx); // or each side would repeat the note on how + was read
  ChainReader r = {.ctx = trial, .at = cursor_new(text)};
  SideList sides = {0};
  if (fa)
    list_spellings(&r, fa);
  bool joined = false, named = false;
  for (skip_blanks_and_remark(&r.at); cursor_peek(&r.at) && spend(trial, 4);
       skip_blanks_and_remark(&r.at)) {
    if (take_number(&r.at) || cursor_take_arrow(&r.at) || cursor_take(&r.at, ";") ||
        cursor_take(&r.at, "∴") || cursor_take(&r.at, "\n"))
      continue;
    if (cursor_take(&r.at, "=")) {
      joined = true;
      continue;
    }
    // An open "X1 =" is not joined to the next equation.
    Side side = {.starts_chain = !joined || named || !sides.count, .is_answer = named};
    const char *marked = take_side(&r, &side);
    bool heads = cursor_peek(&r.at) == '=';
    if (heads && sides.count && side.place.line > sides.items[sides.count - 1].place.line &&
        side.place.column == 1)
      side.starts_chain = true;
    side.is_answer |= joined && !sides.count;
    named = heads && !side.has_unknown && !starts_with_symbol(trial, side.text) &&
            is_one_of(side.text, "L R RE E L(M) L(A) LHS answer regex");
    joined = false;
    if (named || is_one_of(side.text, "regex RHS"))
      continue;
    side.regex = read_side(&r, marked, &side, fa ? fa_state_count(fa) : 0);
    PUSH(trial, &sides, side);
  }
  if (!sides.count)
    fail_at(trial, (Place){1, 1, 1}, "There is nothing to read yet.");
  trial_adopt(ctx, trial);
  return sides;
}
