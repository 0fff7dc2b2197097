// Cuts what is typed on an arrow into the pieces of rules: `a, b`; `a, Z / AZ`; `a / x, R`.
#include "base/utf8.h"
#include "kinds/tm/draft.h"
#include "notation/sketch.h"
#include "reading/cursor.h"

#include <string.h>

// What was cut off the front of a text. It is all of it if there is no `sign`.
typedef struct {
  const char *front, *rest;
  int32_t sign;
} Cut;

enum { ARROW = 1 };
// Books write the slash as an arrow, and JFLAP as a semicolon.
static const char slashes[] = {'/', ';', ARROW, 0};

// At the first or `last` of the signs that is outside quotes.
static Cut cut(Context *ctx, const char *text, const char *signs, bool last) {
  Cursor cursor = cursor_new(text);
  const char *end = NULL, *rest = "";
  int32_t sign = 0;
  while (cursor_peek(&cursor) && (last || !sign) && spend(ctx, 4)) {
    const char *at = cursor.at;
    if (cursor_peek(&cursor) == '"') {
      cursor_quoted(ctx, &cursor);
      continue;
    }
    int32_t code = cursor_take_arrow(&cursor) ? ARROW : cursor_next(&cursor);
    if (code < 0x80 && strchr(signs, code))
      sign = code, end = at, rest = cursor.at;
  }
  return (Cut){trimmed(ctx, text, end ? end : cursor.at), rest + strspn(rest, " "), sign};
}

static void write_move(Json *json, const char *left, const char *right) {
  json_string(json, "left", left);
  json_string(json, "right", right);
}

static void read_symbols(Json *json, const char *line) {
  Context *ctx = json->ctx;
  for (Cut part = {.rest = line}; *part.rest && !failed(ctx);) {
    part = cut(ctx, part.rest, ", \t", false);
    const char *symbol = part.front;
    if (!*symbol)
      continue;
    // A sign by itself can only be meant as a symbol.
    if (utf8_length(symbol) == 1 && !spells_empty_word(symbol))
      symbol = quote_if_needed(ctx, symbol);
    else if (cut(ctx, symbol, slashes, false).sign)
      fail_at(ctx, (Place){0}, "The label of this arrow lists symbols, as in “a, b”.");
    json_object(json, NULL);
    write_move(json, symbol, "");
    json_end_object(json);
  }
}

static void read_pda_move(Json *json, const char *line) {
  Context *ctx = json->ctx;
  Cut sides = cut(ctx, line, slashes, false), reads = cut(ctx, sides.front, ",", false);
  if (!*reads.front || !*reads.rest || !*sides.rest || cut(ctx, sides.rest, slashes, false).sign)
    fail_at(
        ctx, (Place){0},
        "Write a move as “a, Z / AZ”: what it reads, pops and pushes, with %s for nothing. Give "
        "each move its own line.",
        ctx->conventions.empty_word);
  write_move(json, sides.front, sides.rest);
}

// `[hold,a]: … → [put,a]` says which of a family of states it leaves and enters.
static const char *take_states(Json *json, const char *line) {
  Context *ctx = json->ctx;
  const char *colon = *line == '[' ? strstr(line, "]:") : NULL;
  if (colon) {
    json_string(json, "from", trimmed(ctx, line, colon + 1));
    line = colon + 2 + strspn(colon + 2, " ");
  }
  Cut end = cut(ctx, line, (char[]){ARROW, 0}, true);
  if (*end.rest != '[' || end.rest[strlen(end.rest) - 1] != ']')
    return line;
  json_string(json, "to", end.rest);
  return end.front;
}

static void read_tm_move(Json *json, const char *line) {
  Context *ctx = json->ctx;
  line = take_states(json, line);
  Cut words = cut(ctx, line, " ", false);
  if (is_one_of(words.front, "call calls") && !cut(ctx, line, ",;/", false).sign) {
    json_string(json, "call", words.rest);
    write_move(json, "", "");
    return;
  }
  Strings reads = {0}, writes = {0}, shifts = {0};
  for (Cut tape = {.rest = line, .sign = '|'}; tape.sign && !failed(ctx);) {
    tape = cut(ctx, tape.rest, "|", false);
    Cut sides = cut(ctx, tape.front, slashes, false);
    if (!sides.sign) // `a, R`
      sides = cut(ctx, tape.front, ",", true);
    Cut result = cut(ctx, sides.rest, ",", true);
    const char *shift = result.sign ? result.rest : result.front;
    if (!*sides.front || !spells_shift(&(Token){.text = shift}, &(int){0}) || !*result.front ||
        cut(ctx, sides.rest, ";/", false).sign)
      fail_at(ctx, (Place){0},
              "Write a move as “a / x, R”: what it reads, what it writes, and L, R or S. Give each "
              "move its own line.");
    PUSH(ctx, &reads, sides.front);
    PUSH(ctx, &writes, result.sign ? result.front : "*");
    PUSH(ctx, &shifts, shift);
    if (!result.sign && !tape.sign && reads.count == 1)
      writes.count = 0; // the reader then writes back what was read
  }
  write_move(json, join(ctx, reads, " "),
             format(ctx, "%s%s%s", join(ctx, writes, " "), writes.count ? ", " : "",
                    join(ctx, shifts, " ")));
}

void write_label_moves(Json *json, ModelKind kind, const char *label) {
  Context *ctx = json->ctx;
  check_readable(ctx, label);
  json_array(json, "moves");
  for (Cut line = {.rest = label}; *line.rest && !failed(ctx);) {
    line = cut(ctx, line.rest, "\n", false);
    if (kind == MODEL_FA) {
      read_symbols(json, line.front);
    } else if (*line.front) {
      json_object(json, NULL);
      (kind == MODEL_PDA ? read_pda_move : read_tm_move)(json, line.front);
      json_end_object(json);
    }
  }
  json_end_array(json);
}
