// Warns of texts that read as a grammar, but probably not as the one that was meant.
#include "kinds/grammar/scan.h"

#include <string.h>

enum { LONGEST_CONTEXT = 4 };

// With a d about, an e is just the next letter.
static bool e_stands_out(const Context *ctx) {
  return names_find(ctx->alphabet, "d") < 0;
}

static bool is_recursive(const Grammar *grammar, int head) {
  Ints rules = grammar_rules_of(grammar, head);
  for (int i = 0; i < rules.count; i++)
    if (ints_find(grammar->rules.items[rules.items[i]].body, variable_symbol(head)) >= 0)
      return true;
  return false;
}

static bool has_power(Glyphs glyphs) {
  for (int i = 1; i < glyphs.count; i++) {
    int32_t code = code_at(glyphs, i), next = code_at(glyphs, i + 1);
    if (code == 0xB2 || code == 0xB3 || code == 0x207F || (code >= 0x2074 && code <= 0x207A) ||
        (code == '^' && !glyphs.items[i].after_blank && (is_digit(next) || next == 'n')))
      return true;
  }
  return false;
}

static int brackets_opened(Glyphs glyphs) {
  int depth = 0;
  for (int i = 0; i < glyphs.count; i++)
    depth += (code_at(glyphs, i) == '(') - (code_at(glyphs, i) == ')');
  return depth;
}

// As in (a|b): the next body follows the bar without a blank, and closes this one's bracket.
static bool has_bar_in_brackets(WrittenBody body, const WrittenBody *next) {
  return next && next->head == body.head && !next->glyphs.items->after_blank &&
         brackets_opened(body.glyphs) > 0 && brackets_opened(next->glyphs) < 0;
}

static const char *doubt_about(Context *ctx, const Grammar *grammar, WrittenBody body,
                               const WrittenBody *next) {
  const char *text = glyphs_text(ctx, body.glyphs), *empty = ctx->conventions.empty_word;
  if (has_code(body.glyphs, GLYPH_QUOTED))
    return NULL;
  if (body.is_empty_set && grammar_rules_of(grammar, body.head).count)
    return format(ctx, "“%s” is the empty set, and adds no body. For the empty word, write %s.",
                  text, empty);
  bool has_terminal = body.symbols.count && !body.symbols.items->is_variable;
  if (has_terminal && (resembles_empty_word(text, AS_BODY_OR_MOVE) ||
                       (same(text, "e") && e_stands_out(ctx) && is_recursive(grammar, body.head))))
    return format(ctx, "“%s” is not read as the empty word. For that, write %s.", text, empty);
  if (same(text, "...") || same(text, "…"))
    return "Dots are read as terminals. Write out every body.";
  if (has_power(body.glyphs))
    return "A grammar has no powers, so this is read as terminals. Write the symbols out.";
  if (has_bar_in_brackets(body, next))
    return "A bar parts whole bodies, even inside brackets, and the brackets are terminals. Write "
           "out each body.";
  return NULL;
}

// As in a B → a b or C B → B C, written without spaces.
static bool looks_like_context(const Context *ctx, const Grammar *grammar, const char *head) {
  size_t length = strlen(head);
  bool has_capital = false, all_known = true;
  for (const char *at = head; *at; at++) {
    if (!is_letter(*at))
      return false;
    has_capital = has_capital || is_capital(*at);
    all_known = all_known &&
                names_find_part(is_capital(*at) ? &grammar->variables : ctx->alphabet, at, 1) >= 0;
  }
  return length > 1 && length <= LONGEST_CONTEXT && has_capital &&
         (all_known || (length == 2 && is_small(*head)));
}

void doubt_grammar(Context *ctx, const Grammar *grammar, WrittenBodies bodies) {
  Names told = {0};
  bool told_context = false;
  for (int i = 0; i < bodies.count && spend(ctx, 10); i++) {
    WrittenBody body = bodies.items[i];
    const char *doubt =
        doubt_about(ctx, grammar, body, i + 1 < bodies.count ? &bodies.items[i + 1] : NULL);
    if (doubt && names_add_new(ctx, &told, doubt))
      warn_at(ctx, glyphs_place(body.glyphs), "%s", doubt);
    const char *head = grammar_variable_name(grammar, body.head);
    if (!told_context && looks_like_context(ctx, grammar, head)) {
      told_context = true;
      note_at(ctx, glyphs_place(body.glyphs),
              "Read the head “%s” as one variable. A rule with several symbols before its arrow "
              "is not context-free.",
              head);
    }
  }
}

void doubt_start(Context *ctx, const Grammar *grammar) {
  int usual = names_find(&grammar->variables, "S");
  const char *start = grammar_variable_name(grammar, grammar->start);
  if (usual >= 0 && grammar_rules_of(grammar, usual).count && *start != 'S')
    note_at(ctx, (Place){0},
            "The start variable is %s, since its rule comes first. If it should be S, move that "
            "rule to the top.",
            start);
}
