#include "trace/typed_choices.h"

#include "reading/word.h"

#include <string.h>

enum { LONGEST_QUOTED = 40 };

static const char arrow[] = "→";

static const char *after_arrow(const char *spelt) {
  const char *found = strstr(spelt, arrow);
  return found ? found + strlen(arrow) : spelt;
}

// Never inside a quoted name; inside brackets, as in (p,Z,q), only if `in_brackets`.
static Strings split_typed(Context *ctx, const char *text, const char *separators,
                           bool in_brackets) {
  Strings parts = {0};
  bool quoted = false;
  int depth = 0;
  for (const char *start = text, *at = text; spend(ctx, 1); at++) {
    if (!*at || (!quoted && (in_brackets || depth <= 0) && strchr(separators, *at))) {
      const char *part = trimmed(ctx, start, at);
      if (*part)
        PUSH(ctx, &parts, part);
      if (!*at)
        break;
      start = at + 1;
    } else if (quoted && *at == '\\' && at[1]) {
      at++;
    } else if (*at == '"') {
      quoted = !quoted;
    } else if (!quoted) {
      depth +=
          (strchr("([{<", *at) != NULL) - (strchr(")]}>", *at) && (at == text || at[-1] != '-'));
    }
  }
  return parts;
}

typedef struct {
  Context *ctx;
  const Names *labels;
  Strings spelt;    // for each label
  const char *head; // "S→", as last typed; "" before that
  const char *harmless, *stray;
  bool has_comma; // in some label
  Strings picked;
} Typing;

// The only label that has this spelling, as a whole or else after its arrow; or -1.
static int label_spelt(const Typing *t, const char *spelt, bool as_body) {
  int found = -1;
  for (int i = 0; i < t->spelt.count; i++)
    if (same(as_body ? after_arrow(t->spelt.items[i]) : t->spelt.items[i], spelt)) {
      if (found >= 0 && as_body)
        return -1;
      found = found < 0 ? i : found;
    }
  return found;
}

static bool take_choice(Typing *t, const char *part) {
  Context *ctx = t->ctx;
  const char *spelt = typed_spelling(ctx, part), *body = after_arrow(spelt);
  if (body != spelt)
    t->head = format(ctx, "%.*s", (int)(body - spelt), spelt);
  int label = names_find(t->labels, part);
  if (label < 0)
    label = label_spelt(t, format(ctx, "%s%s", t->head, body), false);
  if (label < 0)
    label = label_spelt(t, body, !*t->head);
  if (label >= 0)
    PUSH(ctx, &t->picked, quote(ctx, names_get(t->labels, label)));
  return label >= 0 || (t->harmless && same(body, typed_spelling(ctx, t->harmless)));
}

static void take_stray(Typing *t, const char *part) {
  bool tapped = *part == '"';
  PUSH(t->ctx, &t->picked, tapped ? part : quote(t->ctx, part));
  if (!tapped && !t->stray)
    t->stray = utf8_length(part) > LONGEST_QUOTED ? "Your longest body"
                                                  : format(t->ctx, "“%s”", as_name(t->ctx, part));
}

// Commas, slashes and semicolons may be terminals, so they part only what is no choice whole.
static void take_parts(Typing *t, const char *text, int level) {
  static const char *const separators[] = {"|", ",", "/;"};
  Strings parts = split_typed(t->ctx, text, separators[level], !level || !t->has_comma);
  for (int i = 0; i < parts.count && !failed(t->ctx); i++) {
    if (take_choice(t, parts.items[i]))
      continue;
    if (level + 1 < COUNT_OF(separators))
      take_parts(t, parts.items[i], level + 1);
    else
      take_stray(t, parts.items[i]);
  }
}

static bool says_none(const char *text) {
  return !*text || spells_empty_set(text) || is_one_of(text, "none nothing - {}");
}

const char *allow_typed_bodies(const Choices *choices, const char *harmless) {
  Context *ctx = choices->trace->ctx;
  Answer *answer = &choices->trace->answer;
  if (answer->step != choices->trace->step_count)
    return NULL;
  Typing t = {.ctx = ctx, .labels = &choices->roster.names, .head = "", .harmless = harmless};
  const char *text = trimmed(ctx, answer->text, answer->text + strlen(answer->text));
  if (says_none(text) && names_find(t.labels, text) < 0)
    return NULL;
  bool has_brace = false;
  for (int i = 0; i < names_count(t.labels); i++) {
    const char *label = names_get(t.labels, i);
    PUSH(ctx, &t.spelt, typed_spelling(ctx, label));
    t.has_comma = t.has_comma || strchr(label, ',');
    has_brace = has_brace || strchr(label, '{');
  }
  if (!has_brace && *text == '{' && text[strlen(text) - 1] == '}')
    text = trimmed(ctx, text + 1, text + strlen(text) - 1);

  take_parts(&t, text, 0);
  answer->text = join(ctx, t.picked, ", ");
  return t.stray;
}

void ask_spelt_candidates(Trace *trace, Question question, Candidates candidates) {
  Context *ctx = trace->ctx;
  Answer *answer = &trace->answer;
  if (answer->step == trace->step_count && *answer->text && *answer->text != '"') {
    const char *spelt = typed_spelling(ctx, answer->text);
    for (int i = candidates.count - 1; i >= 0; i--) {
      const char *label = rich_plain(ctx, candidates.items[i].label);
      if (same(spelt, typed_spelling(ctx, label)))
        answer->text = label;
    }
    answer->text = quote(ctx, answer->text);
  }
  ask_candidates(trace, question, candidates);
}
