#include "methods/expressions/regex_to_nfa/compose/compose.h"

#include "methods/expressions/regex_to_nfa/parts/parts.h"

static PartTable build(Composition *c, Subtree subtree);

static void add_moves(Context *ctx, Moves *row, Moves more, int first) {
  for (int i = first; i < more.count && spend(ctx, 1); i++)
    PUSH(ctx, row, more.items[i]);
}

static void add_states(Context *ctx, Ints *states, Ints more) {
  for (int i = 0; i < more.count && spend(ctx, 1); i++)
    PUSH(ctx, states, more.items[i]);
}

// A table to be added to. It is the same table, unless the record still needs that one.
static PartTable continued(Composition *c, PartTable table) {
  PartTable next = table;
  if (c->recorded) {
    next.start_row = (Moves){0};
    add_moves(c->ctx, &next.start_row, table.start_row, 0);
    next.accepting = ints_copy(c->ctx, table.accepting);
  }
  return next;
}

// The joining made the NFA's moves from `first_move` on.
static PartTable record(Composition *c, TableJoin joining, int first_move) {
  if (c->recorded) {
    add_moves(c->ctx, &joining.added, c->nfa->moves, first_move);
    PUSH(c->ctx, &c->joinings, joining);
  }
  return joining.whole;
}

static void copy_row(Composition *c, Moves row, Ints states) {
  for (int s = 0; s < states.count && spend(c->ctx, 1); s++)
    for (int i = 0; i < row.count; i++)
      fa_add_move(c->ctx, c->nfa, states.items[s], row.items[i].symbol, row.items[i].to);
}

static void take_block(Composition *c, PartTable *table) {
  const Fa *block = regex_block(c->ctx, table->subtree.regex);
  int shift = table->last;
  for (int state = 1; block && state < fa_state_count(block); state++) {
    table->last = fa_add_state(c->ctx, c->nfa, NULL, false);
    if (block->accept.items[state])
      PUSH(c->ctx, &table->accepting, table->last);
  }
  for (int i = 0; block && i < block->moves.count; i++) {
    Move move = block->moves.items[i];
    if (move.from == 0)
      PUSH(c->ctx, &table->start_row, (Move){0, move.symbol, shift + move.to});
    else
      fa_add_move(c->ctx, c->nfa, shift + move.from, move.symbol, shift + move.to);
  }
}

static PartTable build_leaf(Composition *c, Subtree subtree) {
  int next = fa_state_count(c->nfa), first_move = c->nfa->moves.count;
  PartTable table = {.subtree = subtree,
                     .leaf = c->leaves++,
                     .first = next,
                     .last = next - 1,
                     .start_accepts = subtree.regex->nullable};
  if (subtree.regex->kind == REGEX_SYMBOL) {
    table.last = fa_add_state(c->ctx, c->nfa, NULL, false);
    PUSH(c->ctx, &table.start_row, (Move){0, subtree.regex->value, next});
    PUSH(c->ctx, &table.accepting, next);
  } else if (is_block(subtree.regex)) {
    take_block(c, &table);
  }
  return record(c, (TableJoin){.whole = table}, first_move);
}

// The q0 rows merge, and whatever accepted still does.
static void unite(Composition *c, PartTable *table, PartTable right) {
  add_moves(c->ctx, &table->start_row, right.start_row, 0);
  add_states(c->ctx, &table->accepting, right.accepting);
  table->start_accepts = table->start_accepts || right.start_accepts;
}

// Accepting rows get the right part's q0 row, and go on accepting only if that part accepts ε.
static void append(Composition *c, PartTable *table, PartTable right) {
  copy_row(c, right.start_row, table->accepting);
  if (table->start_accepts)
    add_moves(c->ctx, &table->start_row, right.start_row, 0);
  if (!right.start_accepts) {
    table->accepting.count = 0;
    table->start_accepts = false;
  }
  add_states(c->ctx, &table->accepting, right.accepting);
}

static PartTable build_list(Composition *c, Subtree subtree) {
  Regexes parts = subtree.regex->parts;
  int number = subtree.number + 1;
  PartTable left = build(c, subtree_at(parts.items[0], number));
  for (int i = 1; i < parts.count && !failed(c->ctx); i++) {
    number += parts.items[i - 1]->size;
    PartTable right = build(c, subtree_at(parts.items[i], number)), whole = continued(c, left);
    int first_move = c->nfa->moves.count;
    whole.subtree = (Subtree){subtree.regex, subtree.number, i + 1};
    whole.last = right.last;
    if (subtree.regex->kind == REGEX_UNION)
      unite(c, &whole, right);
    else
      append(c, &whole, right);
    left = record(c, (TableJoin){.whole = whole, .left = left, .right = right}, first_move);
  }
  return left;
}

// Accepting rows get the table's own q0 row, and under a star q0 accepts.
static PartTable build_loop(Composition *c, Subtree subtree) {
  PartTable inner = build(c, subtree_at(subtree.regex->parts.items[0], subtree.number + 1));
  PartTable whole = continued(c, inner);
  int first_move = c->nfa->moves.count;
  copy_row(c, inner.start_row, inner.accepting);
  whole.subtree = subtree;
  whole.start_accepts = inner.start_accepts || subtree.regex->kind == REGEX_STAR;
  return record(c, (TableJoin){.whole = whole, .left = inner}, first_move);
}

static PartTable build(Composition *c, Subtree subtree) {
  RegexKind kind = subtree.regex->kind;
  if (!spend(c->ctx, 20))
    return (PartTable){.subtree = subtree};
  if (kind == REGEX_UNION || kind == REGEX_CONCAT)
    return build_list(c, subtree);
  return kind == REGEX_STAR || kind == REGEX_PLUS ? build_loop(c, subtree) : build_leaf(c, subtree);
}

Composition *compose_tables(Context *ctx, const Regex *regex, bool recorded) {
  Composition *c = NEW(ctx, Composition);
  *c = (Composition){.ctx = ctx, .regex = regex, .nfa = NEW(ctx, Fa), .recorded = recorded};
  c->nfa->declared_nfa = true;
  int start = fa_add_state(ctx, c->nfa, NULL, false);
  PartTable table = build(c, subtree_at(regex, 0));
  copy_row(c, table.start_row, ints_of(ctx, start));
  c->nfa->accept.items[start] = table.start_accepts;
  for (int i = 0; i < table.accepting.count; i++)
    c->nfa->accept.items[table.accepting.items[i]] = true;
  return fa_finish(ctx, c->nfa) ? c : NULL;
}
