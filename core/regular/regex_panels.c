#include "regular/regex_panels.h"

#include "notation/regex_notation.h"

static const char *sign_of(Context *ctx, const Regex *regex) {
  static const char *const signs[] = {
      [REGEX_CONCAT] = "·",     [REGEX_STAR] = "*",         [REGEX_PLUS] = "^+",
      [REGEX_COMPLEMENT] = "~", [REGEX_INTERSECTION] = "&", [REGEX_DIFFERENCE] = "-"};
  if (!regex->parts.count)
    return write_regex(ctx, regex);
  if (regex->kind == REGEX_POWER)
    return format(ctx, "^%d", regex->value);
  return regex->kind == REGEX_UNION ? ctx->conventions.union_sign : signs[regex->kind];
}

static void put_subtree(Panel tree, const Regex *regex, int number, int parent) {
  Context *ctx = tree.trace->ctx;
  put_branch(tree, number, parent, as_formula(ctx, sign_of(ctx, regex)));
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

void mark_subtree(Panel tree, const Regex *regex, int number, Mark kind) {
  for (int i = 0; i < regex->size && !failed(tree.trace->ctx); i++)
    mark(branch(tree, number + i), kind);
}
