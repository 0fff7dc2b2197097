#include "kinds/kind.h"
#include "kinds/regex/panels.h"

static bool detect(Context *ctx, const KindedText *text) {
  (void)ctx;
  return text->is_one_line;
}

static void read(Context *ctx, const KindedText *text, Model *model) {
  if (require_body(ctx, text))
    model->regex = read_regex(ctx, text->body);
}

KIND_WRITERS(regex)
KIND_DRAWER(regex)

static void describe(Json *facts, Trace *trace, Model model) {
  const Regex *regex = model.regex;
  Context *ctx = facts->ctx;
  if (!trace)
    return;
  draw_regex(trace, ROLE_INPUT, "tree", "Expression", regex);
  const char *written = write_regex(ctx, regex), *bracketed = write_regex_bracketed(ctx, regex);
  step(trace, "reading", "The expression %s%s.", as_formula(ctx, written),
       same(written, bracketed) ? "" : format(ctx, ", which means %s", as_formula(ctx, bracketed)));
}

static Sorts sorts(Model model) {
  return SORT_REGULAR | SORT_CONTEXT_FREE | (model.regex->extended ? SORT_EXTENDED : 0);
}

const Kind kind_regex = {
    "regex", "a regular expression",
    "regex", {"expression", "matches", "does not match"},
    40, // its turn at detecting
    detect,  read,
    write,   write_json,
    draw,    describe,
    sorts,
    NULL, // no size,
    NULL, // no states,
    NULL, // and no diagram to edit
};
