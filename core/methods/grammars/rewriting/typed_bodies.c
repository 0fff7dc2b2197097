#include "methods/grammars/rewriting/typed_bodies.h"

#include "kinds/grammar/text.h"
#include "reading/word.h"

#include <string.h>

enum { MOST_TYPED_SYMBOLS = 20, LONGEST_QUOTED = 40 };

static const char *plain_body(Context *ctx, const Grammar *grammar, Ints body) {
  return rich_plain(ctx, body_text(ctx, grammar, body));
}

static bool spells(Context *ctx, const char *spelt, const Grammar *grammar, Ints body) {
  return same(spelt, typed_spelling(ctx, plain_body(ctx, grammar, body)));
}

static const char *without_head(Context *ctx, const char *typed, const char *head) {
  for (Cursor cursor = cursor_new(typed); cursor_peek(&cursor); cursor_next(&cursor)) {
    int size = (int)(cursor.at - typed);
    if (cursor_take_arrow(&cursor))
      return same(typed_spelling(ctx, format(ctx, "%.*s", size, typed)), typed_spelling(ctx, head))
                 ? cursor.at
                 : typed;
  }
  return typed;
}

// Commas and slashes part bodies too, unless a name in the answer has one.
static Strings typed_parts(Context *ctx, const char *typed, const char *solution) {
  const char *separators =
      format(ctx, "|\n%s%s", strchr(solution, ',') ? "" : ",", strchr(solution, '/') ? "" : "/");
  Strings parts = {0};
  for (const char *rest = typed; *rest && spend(ctx, 10); rest += *rest != 0) {
    const char *end = rest + strcspn(rest, separators), *part = trimmed(ctx, rest, end);
    if (*part)
      PUSH(ctx, &parts, part);
    rest = end;
  }
  return parts;
}

static void explain_extra(Trace *trace, const Grammar *grammar, const BodyAnswer *answer,
                          const char *typed) {
  Context *ctx = trace->ctx;
  for (int i = 0; i < answer->mistakes.count; i++) {
    ExplainedBody mistake = answer->mistakes.items[i];
    if (spells(ctx, typed_spelling(ctx, typed), grammar, mistake.body)) {
      explain(trace, "%s does not belong. %s", body_text(ctx, grammar, mistake.body), mistake.why);
      return;
    }
  }
  explain(trace, "%s does not belong. %s",
          utf8_length(typed) > LONGEST_QUOTED ? "Your longest body"
                                              : format(ctx, "“%s”", as_name(ctx, typed)),
          answer->why_not);
}

static void judge(Trace *trace, const Grammar *grammar, const BodyAnswer *answer, Strings typed) {
  Context *ctx = trace->ctx;
  bool *given = NEW_ARRAY(ctx, bool, answer->wanted.count);
  for (int i = 0; i < typed.count && !failed(ctx); i++) {
    const char *spelt = typed_spelling(ctx, typed.items[i]);
    bool known = false;
    for (int k = 0; k < answer->wanted.count; k++)
      if (spells(ctx, spelt, grammar, answer->wanted.items[k].body))
        known = given[k] = true;
    for (int k = 0; k < answer->harmless.count && !known && !failed(ctx); k++)
      known = spells(ctx, spelt, grammar, answer->harmless.items[k]);
    if (!known) {
      explain_extra(trace, grammar, answer, typed.items[i]);
      return;
    }
  }
  for (int k = answer->wanted.count - 1; k >= 0; k--)
    if (!given[k])
      explain(trace, "%s is missing. %s", body_text(ctx, grammar, answer->wanted.items[k].body),
              answer->wanted.items[k].why);
}

// The names that the answer needs, sorted so that they do not give it away. NULL if one of them
// cannot be typed, or there is too much to type.
static const char *keys_for(Context *ctx, const Grammar *grammar, const BodyAnswer *answer) {
  Ints symbols = ints_of(ctx, variable_symbol(answer->head));
  for (int i = 0; i < answer->wanted.count; i++)
    for (int at = 0; at < answer->wanted.items[i].body.count; at++) {
      if (symbols.count > MOST_TYPED_SYMBOLS)
        return NULL;
      PUSH(ctx, &symbols, answer->wanted.items[i].body.items[at]);
    }
  ints_sort(symbols);
  Strings keys = {0};
  for (int i = 0; i < symbols.count; i++) {
    const char *name = grammar_symbol_name(ctx, grammar, symbols.items[i]);
    if (strpbrk(name, "| \n") || !*typed_spelling(ctx, name))
      return NULL;
    if (!i || symbols.items[i] != symbols.items[i - 1])
      PUSH(ctx, &keys, name);
  }
  for (int i = 0; i < answer->wanted.count; i++)
    if (!answer->wanted.items[i].body.count)
      PUSH(ctx, &keys, ctx->conventions.empty_word);
  PUSH(ctx, &keys, "|");
  return join(ctx, keys, " ");
}

bool ask_typed_bodies(Trace *trace, Question question, const Grammar *grammar,
                      const BodyAnswer *answer) {
  Context *ctx = trace->ctx;
  const char *keys = keys_for(ctx, grammar, answer);
  if (!keys || !answer->wanted.count)
    return false;
  Strings bodies = {0};
  for (int i = 0; i < answer->wanted.count; i++)
    PUSH(ctx, &bodies, plain_body(ctx, grammar, answer->wanted.items[i].body));
  const char *solution = join(ctx, bodies, " | ");
  const char *typed = ask_text(trace, question, solution, keys);
  if (typed) {
    typed = without_head(ctx, typed, grammar_variable_name(grammar, answer->head));
    judge(trace, grammar, answer, typed_parts(ctx, typed, solution));
  }
  return true;
}
