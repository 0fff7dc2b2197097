// Works out which kind of model a text describes, and hands it to that kind's reader.
#include "kinds/fa/notation.h"
#include "kinds/grammar/notation.h"
#include "kinds/pda/notation.h"
#include "kinds/regex/notation.h"
#include "kinds/tm/notation.h"
#include "notation/model.h"
#include "reading/cursor.h"

#include <string.h>

static const char *const nfa_words = "nfa ndfa enfa e-nfa ε-nfa λ-nfa epsilon-nfa";
static const char *const pda_words = "pda npda dpda";
static const char *const tm_words = "tm dtm ntm turing";
static const char *const other_kind_words = "fa dfa regex grammar cfg";

bool is_kind_word(const char *text) {
  return is_one_of(text, nfa_words) || is_one_of(text, pda_words) || is_one_of(text, tm_words) ||
         is_one_of(text, other_kind_words);
}

static void skip_blank_lines(Cursor *cursor) {
  do
    cursor_skip_blanks(cursor);
  while (cursor_take(cursor, "\n"));
}

// Moves past a first line that names the kind, and returns that name; else "".
static const char *take_kind_line(Context *ctx, Cursor *cursor) {
  Cursor ahead = *cursor;
  skip_blank_lines(&ahead);
  Text word = {0};
  for (int32_t code; word.count < 16 && (code = cursor_peek(&ahead)) > ' ' && code != ':' &&
                     code != '/' && code != ',' && code != ';';)
    text_add_code(ctx, &word, cursor_next(&ahead));
  while (cursor_take(&ahead, ":") || cursor_take(&ahead, ",") || cursor_take(&ahead, ";"))
    ; // a spreadsheet pads the line with separators
  cursor_skip_blanks(&ahead);
  if (!is_kind_word(text_string(&word)) || (cursor_peek(&ahead) && cursor_peek(&ahead) != '\n'))
    return "";
  *cursor = ahead;
  return text_string(&word);
}

// What follows the cursor, behind enough empty lines that every place stays the same.
static const char *rest_in_place(Context *ctx, Cursor cursor) {
  Text rest = {0};
  for (int line = 1; line < cursor.line; line++)
    text_add(ctx, &rest, "\n");
  text_add(ctx, &rest, cursor.at);
  return text_string(&rest);
}

// One line, and not a rule or a start line.
static bool looks_like_regex(Cursor cursor) {
  if (cursor_take(&cursor, "start ") || cursor_take(&cursor, "δ("))
    return false;
  for (bool quoted = false; cursor_peek(&cursor) && cursor_peek(&cursor) != '\n';) {
    if (!quoted && cursor_take_arrow(&cursor))
      return false;
    int32_t code = cursor_next(&cursor);
    if (quoted && code == '\\')
      cursor_next(&cursor);
    quoted = quoted != (code == '"');
    if (!quoted)
      cursor_skip_blanks(&cursor);
  }
  skip_blank_lines(&cursor);
  return !cursor_peek(&cursor);
}

static FaClaim fa_claim(const char *kind) {
  if (is_one_of(kind, nfa_words))
    return CLAIMS_NFA;
  return is_one_of(kind, "dfa") ? CLAIMS_DFA : CLAIMS_NOTHING;
}

KindedText find_kind(Context *ctx, const char *text) {
  Cursor cursor = cursor_new(text);
  const char *word = take_kind_line(ctx, &cursor);
  if (*word)
    text = rest_in_place(ctx, cursor);
  skip_blank_lines(&cursor);
  KindedText found = {MODEL_FA, word, text, !cursor_peek(&cursor), place_between(&cursor, &cursor)};
  bool could_be_regex = !found.is_empty && looks_like_regex(cursor);
  // A keyword such as `stack` is no evidence of a machine where there is no rule to go with it.
  bool has_rules = !could_be_regex || strchr(text, '=');
  if (*word ? is_one_of(word, "grammar cfg") : looks_like_grammar(ctx, text))
    found.kind = MODEL_GRAMMAR;
  else if (*word ? is_one_of(word, tm_words) : has_rules && looks_like_tm(ctx, text))
    found.kind = MODEL_TM;
  else if (*word ? is_one_of(word, pda_words) : has_rules && looks_like_pda(ctx, text))
    found.kind = MODEL_PDA;
  else if (*word ? is_one_of(word, "regex") : could_be_regex)
    found.kind = MODEL_REGEX;
  return found;
}

Model read_model(Context *ctx, const char *text) {
  if (!check_readable(ctx, text))
    return (Model){0};
  KindedText found = find_kind(ctx, text);
  Model model = {.kind = found.kind};
  if (found.kind == MODEL_GRAMMAR)
    model.grammar = read_grammar(ctx, found.body);
  else if (found.is_empty)
    fail_at(ctx, found.start, "There is nothing to read yet.");
  else if (found.kind == MODEL_TM)
    model.tm = read_tm(ctx, found.body);
  else if (found.kind == MODEL_PDA)
    model.pda = read_pda(ctx, found.body);
  else if (found.kind == MODEL_REGEX)
    model.regex = read_regex(ctx, found.body);
  else
    model.fa = read_fa(ctx, found.body, fa_claim(found.word));
  return failed(ctx) ? (Model){0} : model;
}
