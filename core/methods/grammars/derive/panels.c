#include "methods/grammars/derive/panels.h"

#include "kinds/grammar/text.h"
#include "trace/panels.h"

enum { LONGEST_SPOKEN = 20, LONGEST_LINE = 60 };

static const char *window_text(Context *ctx, const Grammar *grammar, Ints form, int place,
                               int room) {
  if (form.count <= room)
    return body_text(ctx, grammar, form);
  int from = place - room / 2;
  if (from > form.count - room)
    from = form.count - room;
  if (from < 0)
    from = 0;
  return format(ctx, "%s%s%s", from ? "… " : "",
                body_text(ctx, grammar, (Ints){form.items + from, room, room}),
                from + room < form.count ? " …" : "");
}

const char *form_text(Context *ctx, const Grammar *grammar, Ints form, int place) {
  return window_text(ctx, grammar, form, place, LONGEST_SPOKEN);
}

const char *stretch_text(Context *ctx, Word word, int from, int to) {
  if (from == to)
    return as_symbol(ctx, ctx->conventions.empty_word);
  if (to - from > LONGEST_SPOKEN)
    return format(ctx, "%s…%s", stretch_text(ctx, word, from, from + LONGEST_SPOKEN / 3),
                  stretch_text(ctx, word, to - LONGEST_SPOKEN / 3, to));
  Strings part = {word.spellings.items + from, to - from, to - from};
  bool spaced = false;
  for (int i = 0; i < part.count; i++)
    spaced |= utf8_length(part.items[i]) > 1;
  return as_symbol(ctx, join(ctx, part, spaced ? " " : ""));
}

Panel draw_word_strip(Trace *trace, Word word) {
  if (word.symbols.count > MOST_DRAWN)
    return (Panel){0};
  Panel strip = word_panel(trace, "word", "Word");
  for (int at = 0; at < word.symbols.count; at++)
    put_letter(strip, at, as_symbol(trace->ctx, word.spellings.items[at]), false);
  return strip;
}

Item put_tree_node(Panel branches, const Grammar *grammar, Tree tree, int number) {
  TreeNode node = tree.items[number];
  return put_branch(branches, number, node.parent,
                    grammar_symbol_text(branches.trace->ctx, grammar, node.symbol));
}

Derivation derivation_begin(Panel lines, Panel branches, const Grammar *grammar, Tree tree,
                            Order order) {
  Context *ctx = lines.trace->ctx;
  mark(put_line(lines, 0, "", variable_text(ctx, grammar, grammar->start), ""), MARK_MADE);
  mark(put_tree_node(branches, grammar, tree, 0), MARK_MADE);
  return (Derivation){.grammar = grammar,
                      .tree = tree,
                      .lines = lines,
                      .branches = branches,
                      .order = derivation_order(ctx, grammar, tree, order),
                      .form = ints_of(ctx, 0)};
}

TreeNode derivation_next(const Derivation *derivation) {
  return derivation->tree.items[derivation->order.items[derivation->done]];
}

int derivation_place(const Derivation *derivation) {
  return ints_find(derivation->form, derivation->order.items[derivation->done]);
}

Item derivation_subject(const Derivation *derivation) {
  return branch(derivation->branches, derivation->order.items[derivation->done]);
}

Ints derivation_form(const Derivation *derivation) {
  Ints symbols = ints_copy(derivation->lines.trace->ctx, derivation->form);
  for (int at = 0; at < symbols.count; at++)
    symbols.items[at] = derivation->tree.items[symbols.items[at]].symbol;
  return symbols;
}

Ints derivation_form_after(const Derivation *derivation, int rule) {
  return spliced(derivation->lines.trace->ctx, derivation_form(derivation),
                 derivation_place(derivation), rule_body(derivation->grammar, rule));
}

static Ints children_of(const Derivation *derivation, TreeNode node) {
  int count = rule_body(derivation->grammar, node.rule).count;
  Ints children = ints_range(derivation->lines.trace->ctx, count);
  for (int i = 0; i < count; i++)
    children.items[i] += node.first_child;
  return children;
}

static void grow_branches(const Derivation *derivation, int number) {
  Context *ctx = derivation->lines.trace->ctx;
  Tree tree = derivation->tree;
  Ints children = children_of(derivation, tree.items[number]);
  for (int i = 0; i < children.count; i++)
    mark(put_tree_node(derivation->branches, derivation->grammar, tree, children.items[i]),
         MARK_MADE);
  if (!children.count)
    mark(put_branch(derivation->branches, tree.count + number, number,
                    as_symbol(ctx, ctx->conventions.empty_word)),
         MARK_MADE);
}

static void write_line(const Derivation *derivation, const char *arrow, int place,
                       const char *note) {
  const char *text = window_text(derivation->lines.trace->ctx, derivation->grammar,
                                 derivation_form(derivation), place, LONGEST_LINE);
  mark(put_line(derivation->lines, derivation->done, arrow, text, note), MARK_MADE);
}

void derivation_advance(Derivation *derivation) {
  Context *ctx = derivation->lines.trace->ctx;
  TreeNode node = derivation_next(derivation);
  int place = derivation_place(derivation);
  mark(derivation_subject(derivation), MARK_READ);
  mark(line(derivation->lines, derivation->done), MARK_READ);
  grow_branches(derivation, derivation->order.items[derivation->done++]);
  derivation->form = spliced(ctx, derivation->form, place, children_of(derivation, node));
  write_line(derivation, "⇒", place,
             format(ctx, "by %s", rule_text(ctx, derivation->grammar, node.rule)));
}

void derivation_finish(Derivation *derivation) {
  Context *ctx = derivation->lines.trace->ctx;
  int left = derivation->order.count - derivation->done;
  for (int i = derivation->done;
       i < derivation->order.count && derivation->tree.count <= MOST_DRAWN; i++)
    grow_branches(derivation, derivation->order.items[i]);
  derivation->done += left;
  derivation->form = tree_leaves(ctx, derivation->grammar, derivation->tree);
  write_line(derivation, "⇒*", 0, format(ctx, "in %s", count_text(ctx, left, "step")));
}
