#include "kinds/kind.h"
#include "kinds/regex/notation.h"
#include "kinds/regex/scan.h"

#include <ctype.h>
#include <string.h>

// A tree is written with its shared parts repeated, and takes many times the room of its text.
enum { LONGEST_TEXT_WITH_TREE = 10000 };

typedef enum { LEVEL_UNION, LEVEL_AND, LEVEL_CONCAT, LEVEL_NOT, LEVEL_POSTFIX, LEVEL_ATOM } Level;

typedef struct {
  Context *ctx;
  Text text;
  bool every_bracket;
  int exponent_end; // where the last exponent stopped: a digit there would lengthen it
} Writer;

static Level level_of(const Regex *regex) {
  switch (regex->kind) {
  case REGEX_UNION:
    return LEVEL_UNION;
  case REGEX_INTERSECTION:
  case REGEX_DIFFERENCE:
    return LEVEL_AND;
  case REGEX_CONCAT:
    return LEVEL_CONCAT;
  case REGEX_COMPLEMENT:
    return LEVEL_NOT;
  default:
    return regex->parts.count ? LEVEL_POSTFIX : LEVEL_ATOM;
  }
}

static void put(Writer *writer, const char *string) {
  Text *text = &writer->text;
  bool extends_exponent =
      text->count && text->count == writer->exponent_end && isdigit((unsigned char)*string);
  bool spells_eps = text->count > 1 && same_ignoring_case(string, "s") &&
                    same_ignoring_case(text->items + text->count - 2, "ep");
  bool spells_arrow = text->count && *string == '>' && text->items[text->count - 1] == '-';
  if (extends_exponent || spells_eps || spells_arrow)
    text_add(writer->ctx, text, " ");
  text_add(writer->ctx, text, string);
}

static const char *symbol_spelling(Context *ctx, int symbol) {
  const char *name = names_get(ctx->alphabet, symbol);
  return is_plain_regex_symbol(name) ? name : quote(ctx, name);
}

static void write_at(Writer *writer, const Regex *regex, Level least);

static void write_parts(Writer *writer, const Regex *regex, const char *sign, Level first,
                        Level others) {
  for (int i = 0; i < regex->parts.count; i++) {
    put(writer, i ? sign : "");
    write_at(writer, regex->parts.items[i],
             writer->every_bracket ? LEVEL_ATOM
             : i                   ? others
                                   : first);
  }
}

static void write_bare(Writer *writer, const Regex *regex) {
  Context *ctx = writer->ctx;
  switch (regex->kind) {
  case REGEX_EMPTY_SET:
    put(writer, "∅");
    break;
  case REGEX_EMPTY_WORD:
    put(writer, ctx->conventions.empty_word);
    break;
  case REGEX_SYMBOL:
    put(writer, symbol_spelling(ctx, regex->value));
    break;
  case REGEX_UNION:
    write_parts(writer, regex, ctx->conventions.union_sign, LEVEL_UNION, LEVEL_UNION);
    break;
  case REGEX_CONCAT:
    write_parts(writer, regex, "", LEVEL_CONCAT, LEVEL_CONCAT);
    break;
  case REGEX_INTERSECTION:
  case REGEX_DIFFERENCE:
    write_parts(writer, regex, regex->kind == REGEX_DIFFERENCE ? "-" : "&", LEVEL_AND,
                LEVEL_CONCAT);
    break;
  case REGEX_COMPLEMENT: // ~a* is right, but few would be sure of it
    put(writer, "~");
    write_parts(writer, regex, "", LEVEL_ATOM, LEVEL_ATOM);
    break;
  case REGEX_STAR:
  case REGEX_PLUS:
    write_parts(writer, regex, "", LEVEL_ATOM, LEVEL_ATOM);
    put(writer, regex->kind == REGEX_STAR ? "*" : "^+");
    break;
  case REGEX_POWER:
    write_parts(writer, regex, "", LEVEL_ATOM, LEVEL_ATOM);
    put(writer, format(ctx, "^%d", regex->value));
    writer->exponent_end = writer->text.count;
    break;
  }
}

static void write_at(Writer *writer, const Regex *regex, Level least) {
  if (writer->text.count > LIMIT_TEXT_BYTES)
    fail_limit(writer->ctx, "MB of text", LIMIT_TEXT_BYTES >> 20);
  if (!spend(writer->ctx, 10))
    return;
  bool bracketed = level_of(regex) < least;
  put(writer, bracketed ? "(" : "");
  write_bare(writer, regex);
  put(writer, bracketed ? ")" : "");
}

static const char *write_whole(Context *ctx, const Regex *regex, Level least, bool every_bracket) {
  Writer writer = {.ctx = ctx, .every_bracket = every_bracket};
  write_at(&writer, regex, least);
  const char *text = text_string(&writer.text);
  return kind_headed(text) ? format(ctx, "(%s)", text) : text;
}

const char *write_regex(Context *ctx, const Regex *regex) {
  return write_whole(ctx, regex, LEVEL_UNION, false);
}

const char *write_regex_factor(Context *ctx, const Regex *regex) {
  return write_whole(ctx, regex, LEVEL_CONCAT, false);
}

const char *write_regex_bracketed(Context *ctx, const Regex *regex) {
  return write_whole(ctx, regex, LEVEL_UNION, true);
}

static void write_tree(Json *json, const char *key, const Regex *regex);

// As in the text, a(bc) is abc, so that the text reads back to the same tree.
static void write_branches(Json *json, const Regex *regex) {
  bool is_list = regex->kind == REGEX_UNION || regex->kind == REGEX_CONCAT;
  for (int i = 0; i < regex->parts.count; i++)
    if (is_list && regex->parts.items[i]->kind == regex->kind)
      write_branches(json, regex->parts.items[i]);
    else
      write_tree(json, NULL, regex->parts.items[i]);
}

static void write_tree(Json *json, const char *key, const Regex *regex) {
  static const char *const operators[] = {[REGEX_EMPTY_SET] = "union",
                                          [REGEX_UNION] = "union",
                                          [REGEX_CONCAT] = "concat",
                                          [REGEX_STAR] = "star",
                                          [REGEX_PLUS] = "plus",
                                          [REGEX_POWER] = "power",
                                          [REGEX_COMPLEMENT] = "complement",
                                          [REGEX_INTERSECTION] = "intersection",
                                          [REGEX_DIFFERENCE] = "difference"};
  if (!operators[regex->kind]) {
    json_string(json, key,
                regex->kind == REGEX_SYMBOL ? names_get(json->ctx->alphabet, regex->value) : "");
    return;
  }
  json_array(json, key);
  json_string(json, NULL, operators[regex->kind]);
  write_branches(json, regex);
  if (regex->kind == REGEX_POWER)
    json_int(json, NULL, regex->value);
  json_end_array(json);
}

void write_regex_json(Json *json, const Regex *regex) {
  const char *text = write_regex(json->ctx, regex);
  json_string(json, "text", text);
  if (!failed(json->ctx) && strlen(text) <= LONGEST_TEXT_WITH_TREE)
    write_tree(json, "tree", regex);
}

const char *regex_text(Context *ctx, const Regex *regex) {
  return as_formula(ctx, write_regex(ctx, regex));
}

const char *regex_keys(Context *ctx) {
  enum { MOST_SYMBOL_KEYS = 6 };
  Text keys = {0};
  for (int symbol = 0; symbol < symbol_count(ctx) && symbol < MOST_SYMBOL_KEYS; symbol++)
    text_addf(ctx, &keys, "%s ", symbol_spelling(ctx, symbol));
  text_addf(ctx, &keys, "%s * ( ) %s ∅", ctx->conventions.union_sign, ctx->conventions.empty_word);
  return text_string(&keys);
}

enum { LONGEST_QUOTED = 44 };

const char *expression_or(Context *ctx, const Regex *regex, const char *otherwise) {
  bool is_short = regex && regex->size <= 2 * LONGEST_QUOTED &&
                  utf8_length(write_regex(ctx, regex)) <= LONGEST_QUOTED;
  return is_short ? regex_text(ctx, regex) : otherwise;
}
