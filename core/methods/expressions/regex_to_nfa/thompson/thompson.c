#include "methods/expressions/regex_to_nfa/thompson/thompson.h"

#include "methods/expressions/regex_to_nfa/parts/parts.h"

static Piece build(Thompson *t, Subtree subtree, int start);

static int new_state(Thompson *t) {
  return fa_add_state(t->ctx, t->nfa, NULL, false);
}

static void link(Thompson *t, int from, int to) {
  fa_add_move(t->ctx, t->nfa, from, EPSILON, to);
}

static Piece record(Thompson *t, Gadget gadget) {
  PUSH(t->ctx, &t->gadgets, gadget);
  return gadget.whole;
}

static Piece build_first_part(Thompson *t, Subtree subtree, int start) {
  return build(t, subtree_at(subtree.regex->parts.items[0], subtree.number + 1), start);
}

static Piece build_leaf(Thompson *t, Subtree subtree, int start) {
  int end = new_state(t);
  if (subtree.regex->kind == REGEX_SYMBOL)
    fa_add_move(t->ctx, t->nfa, start, subtree.regex->value, end);
  if (subtree.regex->kind == REGEX_EMPTY_WORD)
    link(t, start, end);
  return record(t, (Gadget){.whole = {subtree, start, end}});
}

// r+s+t is (r+s)+t. The starts of the nested unions all stand to the left of r.
static Piece build_union(Thompson *t, Subtree subtree, int start) {
  Regexes parts = subtree.regex->parts;
  for (int i = 2; i < parts.count; i++)
    new_state(t);
  Piece left = build_first_part(t, subtree, new_state(t));
  int number = subtree.number + 1;
  for (int i = 1; i < parts.count && !failed(t->ctx); i++) {
    number += parts.items[i - 1]->size;
    Piece right = build(t, subtree_at(parts.items[i], number), new_state(t));
    subtree.taken = i + 1;
    Piece whole = {subtree, start + parts.count - subtree.taken, new_state(t)};
    link(t, whole.start, left.start);
    link(t, whole.start, right.start);
    link(t, left.end, whole.end);
    link(t, right.end, whole.end);
    left = record(t, (Gadget){whole, left, right});
  }
  return left;
}

static Piece build_concat(Thompson *t, Subtree subtree, int start) {
  Regexes parts = subtree.regex->parts;
  Piece left = build_first_part(t, subtree, start);
  int number = subtree.number + 1;
  for (int i = 1; i < parts.count && !failed(t->ctx); i++) {
    number += parts.items[i - 1]->size;
    Piece right = build(t, subtree_at(parts.items[i], number),
                        t->joints == JOINTS_FUSED ? left.end : new_state(t));
    if (t->joints == JOINTS_KEPT)
      link(t, left.end, right.start);
    subtree.taken = i + 1;
    left = record(t, (Gadget){{subtree, start, right.end}, left, right});
  }
  return left;
}

static Piece build_loop(Thompson *t, Subtree subtree, int start) {
  Piece inner = build_first_part(t, subtree, new_state(t));
  int end = new_state(t);
  link(t, start, inner.start);
  link(t, inner.end, end);
  link(t, inner.end, inner.start);
  if (subtree.regex->kind == REGEX_STAR)
    link(t, start, end);
  return record(t, (Gadget){.whole = {subtree, start, end}, .left = inner});
}

static Piece build_block(Thompson *t, Subtree subtree, int start) {
  const Fa *block = regex_block(t->ctx, subtree.regex);
  if (!block)
    return (Piece){subtree, start, start};
  int end = start + fa_state_count(block);
  for (int state = 0; state < fa_state_count(block); state++) {
    new_state(t);
    if (block->accept.items[state])
      link(t, start + state, end);
  }
  fa_add_moves_of(t->ctx, t->nfa, block, start);
  return record(t, (Gadget){.whole = {subtree, start, end}});
}

// `start` is the newest state.
static Piece build(Thompson *t, Subtree subtree, int start) {
  if (!spend(t->ctx, 20))
    return (Piece){subtree, start, start};
  switch (subtree.regex->kind) {
  case REGEX_UNION:
    return build_union(t, subtree, start);
  case REGEX_CONCAT:
    return build_concat(t, subtree, start);
  case REGEX_STAR:
  case REGEX_PLUS:
    return build_loop(t, subtree, start);
  default:
    return is_block(subtree.regex) ? build_block(t, subtree, start) : build_leaf(t, subtree, start);
  }
}

Thompson *thompson_construction(Context *ctx, const Regex *regex, Joints joints) {
  Thompson *t = NEW(ctx, Thompson);
  *t = (Thompson){.ctx = ctx, .regex = regex, .joints = joints, .nfa = NEW(ctx, Fa)};
  t->nfa->declared_nfa = true;
  Piece whole = build(t, subtree_at(regex, 0), new_state(t));
  t->nfa->accept.items[whole.end] = true;
  return fa_finish(ctx, t->nfa) ? t : NULL;
}
