#include "kinds/regex/panels.h"

#include "trace/panels.h"

static void put_subtree(Panel tree, const Regex *regex, int number, int parent) {
  Context *ctx = tree.trace->ctx;
  put_branch(tree, number, parent, as_formula(ctx, regex_sign(ctx, regex)));
  for (int i = 0, next = number + 1; i < regex->parts.count && !failed(ctx); i++) {
    put_subtree(tree, regex->parts.items[i], next, number);
    next += regex->parts.items[i]->size;
  }
}

Panel draw_regex(Trace *trace, Role role, const char *id, const char *title, const Regex *regex) {
  Panel tree = tree_panel(trace, role, id, title);
  put_subtree(tree, regex, 0, -1);
  return tree;
}

Panel draw_given_regex(Trace *trace, const Regex *regex) {
  return draw_regex(trace, ROLE_INPUT, "tree", expression_or(trace->ctx, regex, "Expression"),
                    regex);
}

void mark_subtree(Panel tree, const Regex *regex, int number, Mark kind) {
  for (int i = 0; i < regex->size && !failed(tree.trace->ctx); i++)
    mark(branch(tree, number + i), kind);
}

static const Regex *taken_parts(Context *ctx, Subtree subtree) {
  const Regex *regex = subtree.regex;
  if (subtree.taken == regex->parts.count)
    return regex;
  return regex_list(ctx, regex->kind, (Regexes){regex->parts.items, subtree.taken, subtree.taken});
}

static const char *skip_characters(const char *text, int count) {
  for (int i = 0; i < count; i++)
    utf8_next(&text);
  return text;
}

const char *formula_within(Context *ctx, const char *text, int room) {
  int length = utf8_length(text), kept = (room - 1) / 2;
  if (length > room)
    text = format(ctx, "%.*s…%s", (int)(skip_characters(text, kept) - text), text,
                  skip_characters(text, length - kept));
  return as_formula(ctx, text);
}

const char *subtree_text(Context *ctx, Subtree subtree) {
  return formula_within(ctx, write_regex(ctx, taken_parts(ctx, subtree)), 32);
}

const char *subtree_caption(Context *ctx, Subtree subtree) {
  return formula_within(ctx, write_regex(ctx, taken_parts(ctx, subtree)), 11);
}

void mark_in_hand(Panel tree, Subtree subtree) {
  enum { MOST_MARKED = 200 };
  const Regex *regex = taken_parts(tree.trace->ctx, subtree);
  if (regex->size <= MOST_MARKED)
    mark_subtree(tree, regex, subtree.number, MARK_READ);
  else
    mark(branch(tree, subtree.number), MARK_READ);
}
