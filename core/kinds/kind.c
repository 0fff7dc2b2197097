// The table of kinds, and reading and writing a model whatever its kind.
#include "kinds/kind.h"

#include "base/trial.h"
#include "reading/alphabet.h"
#include "reading/formats/formats.h"
#include "reading/wrapping/model.h"

#include <string.h>

static const Kind *const kinds[] = {
    NULL,
#define KIND(NAME, Name, name) &kind_##name,
#include "kinds.inc"
};
_Static_assert(1 << (COUNT_OF(kinds) - 1) < SORT_REGULAR, "Each kind takes a bit of Sorts.");

const Kind *kind_of(ModelKind kind) {
  return (int)kind < COUNT_OF(kinds) ? kinds[kind] : NULL;
}

ModelKind kind_headed(const char *word) {
  for (ModelKind kind = MODEL_NONE + 1; kind_of(kind); kind++)
    if (is_one_of(word, kinds[kind]->headings))
      return kind;
  return MODEL_NONE;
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
  if (!kind_headed(text_string(&word)) || !cursor_at_line_end(&ahead))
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

static bool is_union_sign(int32_t code) {
  return code == '+' || code == 0x222A;
}

// A long expression may be broken before or after a union sign.
static bool is_one_line(Cursor cursor) {
  if (cursor_take(&cursor, "start ") || cursor_take(&cursor, "δ("))
    return false;
  bool quoted = false, has_operator = false;
  for (int32_t code = 0; cursor_peek(&cursor);) {
    if (cursor_at_line_end(&cursor)) {
      skip_blank_lines(&cursor);
      if (!has_operator || !(is_union_sign(code) || is_union_sign(cursor_peek(&cursor))))
        break;
    }
    if (!quoted && cursor_take_arrow(&cursor))
      return false;
    code = cursor_next(&cursor);
    has_operator = has_operator || (!quoted && code == ')') || (code == '*' && cursor.column > 2);
    if (quoted && code == '\\')
      cursor_next(&cursor);
    quoted = quoted != (code == '"');
    if (!quoted)
      cursor_skip_blanks(&cursor);
  }
  return !cursor_peek(&cursor);
}

// In an expression, a comma or semicolon stands only in a set or a class.
static bool has_loose_comma(const char *text) {
  for (int depth = 0; *text; text++) {
    depth += (*text == '{' || *text == '[') - (*text == '}' || *text == ']');
    if ((*text == ',' || (*text == ';' && text[1] == ' ')) && !depth)
      return true;
  }
  return false;
}

static ModelKind kind_after(int turn) {
  ModelKind next = MODEL_NONE;
  for (ModelKind kind = MODEL_NONE + 1; kind_of(kind); kind++)
    if (kinds[kind]->turn > turn && (!next || kinds[kind]->turn < kinds[next]->turn))
      next = kind;
  return next;
}

static KindedText find_kind(Context *ctx, const char *text) {
  Cursor cursor = cursor_new(text);
  KindedText found = {.word = take_kind_line(ctx, &cursor)};
  found.body = *found.word ? rest_in_place(ctx, cursor) : text;
  skip_blank_lines(&cursor);
  found.start = place_between(&cursor, &cursor);
  found.is_empty = !cursor_peek(&cursor);
  found.is_one_line = !found.is_empty && is_one_line(cursor);
  found.has_rules = !found.is_one_line || strchr(found.body, '=');
  found.has_moves = found.has_rules || has_loose_comma(found.body);
  found.kind = *found.word ? kind_headed(found.word) : kind_after(0);
  while (!*found.word && !kinds[found.kind]->detect(ctx, &found)) // the last kind takes any text
    found.kind = kind_after(kinds[found.kind]->turn);
  return found;
}

bool require_body(Context *ctx, const KindedText *text) {
  return !text->is_empty || fail_at(ctx, text->start, "There is nothing to read yet.");
}

static Model read_found(Context *ctx, const KindedText *found) {
  Model model = {.kind = found->kind};
  if (!failed(ctx))
    kinds[found->kind]->read(ctx, found, &model);
  return failed(ctx) ? (Model){0} : model;
}

// From another tool's format, or else without its wrapping.
static KindedText rewritten_text(Context *ctx, const char *text) {
  const char *translated = from_other_format(ctx, text);
  Unwrapped bare = {.text = translated ? translated : ""};
  if (!translated && !failed(ctx)) {
    bare = unwrap_model(ctx, text);
    check_no_latex(ctx, bare.text);
  }
  if (bare.alphabet)
    read_alphabet_of_text(ctx, bare.alphabet);
  KindedText found = find_kind(ctx, bare.text);
  found.body = with_declarations(ctx, found.body, bare.tuple, kinds[found.kind]->name);
  found.is_empty = found.is_empty && !bare.tuple.count;
  found.is_rewritten = bare.text != text;
  return found;
}

// Whether the text may be more, or other, than our own notation.
static bool needs_rewriting(Context *ctx, const char *text) {
  Context *trial = TRIAL(ctx);
  return !is_verbatim(text) &&
         (from_other_format(trial, text) || unwrap_model(trial, text).text != text ||
          trial->notes != ctx->notes || !check_no_latex(trial, text) || failed(trial));
}

// A machine's names may be any words, so what looked like a sentence or a program may have been one
// of its lines. A grammar or an expression gets no such second chance: it reads almost anything.
static bool reads_only_as_typed(Context *ctx, const char *text) {
  int64_t budget = ctx->work_left / 4 + 1;
  Context *typed = TRIAL(ctx, .budget = budget), *bare = TRIAL(ctx, .budget = budget);
  KindedText found = find_kind(typed, text);
  if (!kinds[found.kind]->editing || !read_found(typed, &found).kind)
    return false;
  Context *other = TRIAL(ctx);
  if (typed->notes && (from_other_format(other, text) || failed(other)))
    return false; // a faulty text of another tool may be forced into a machine, but not quietly
  found = rewritten_text(bare, text);
  return !read_found(bare, &found).kind;
}

static bool is_rewritten(Context *ctx, const char *text) {
  return needs_rewriting(ctx, text) && !reads_only_as_typed(ctx, text);
}

KindedText find_model_text(Context *ctx, const char *text) {
  if (!check_readable(ctx, text))
    return find_kind(ctx, "");
  return is_rewritten(ctx, text) ? rewritten_text(ctx, text) : find_kind(ctx, text);
}

Model read_model(Context *ctx, const char *text) {
  KindedText found = find_model_text(ctx, text);
  return read_found(ctx, &found);
}

const char *write_model(Context *ctx, Model model) {
  const char *body = model.kind ? kinds[model.kind]->write(ctx, model) : "";
  if (failed(ctx) || !model.kind)
    return body;
  // Odd names can give a text the shape of another kind, as in the expression δ(a+b).
  Context *trial = TRIAL(ctx);
  bool is_mistaken = find_kind(trial, body).kind != model.kind && !failed(trial);
  body = is_mistaken ? format(ctx, "%s\n%s", kinds[model.kind]->name, body) : body;
  // They can also look like a remark, markup or another tool's text.
  Context *afresh = TRIAL(ctx); // as the text will be read, with no symbol known
  afresh->alphabet = NEW(ctx, Names);
  afresh->stated_symbols = 0;
  afresh->has_question = false;
  return is_rewritten(afresh, body) ? format(ctx, VERBATIM "\n%s", body) : body;
}

void write_model_json(Json *json, const char *key, Model model) {
  json_object(json, key);
  json_string(json, "kind", kinds[model.kind]->name);
  kinds[model.kind]->write_json(json, model);
  json_end_object(json);
}
