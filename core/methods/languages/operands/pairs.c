#include "methods/languages/operands/pairs.h"

#include "kinds/fa/panels.h"
#include "trace/panels.h"

static int offset(const PairTable *t) {
  return fa_state_count(t->first);
}

static const char *member_text(const PairTable *t, int node_number) {
  return node_number < offset(t) ? state_text(t->ctx, t->first, node_number)
                                 : state_text(t->ctx, t->second, node_number - offset(t));
}

// The pair's two nodes, which are also its two choices.
static Ints members(const PairTable *t, int number) {
  Pair pair = t->product->pairs.items[number];
  Ints nodes = ints_of(t->ctx, pair.first);
  PUSH(t->ctx, &nodes, offset(t) + pair.second);
  return nodes;
}

PairTable pair_table_begin(Panel machines, Panel table, const Product *product,
                           const Operand *operands) {
  Trace *trace = table.trace;
  PairTable t = {.ctx = trace->ctx,
                 .trace = trace,
                 .product = product,
                 .first = operands[0].fa,
                 .second = operands[1].fa,
                 .machines = machines,
                 .table = table,
                 .states = choices_new(trace)};
  for (int i = 0; i < offset(&t) + fa_state_count(t.second) && !failed(t.ctx); i++)
    choices_add(t.states, member_text(&t, i), (Item[]){node(machines, i)}, 1);
  tell_operands(machines, operands, 2);
  for (int i = 0; i < product->symbols.count; i++)
    put_column(table, i, symbol_text(t.ctx, product->symbols.items[i]));
  return t;
}

const char *pair_text(const PairTable *t, int number) {
  return as_name(t->ctx, t->product->dfa.names.items[number]);
}

const char *pair_verdicts_text(const PairTable *t, int number) {
  Pair pair = t->product->pairs.items[number];
  const char *p = state_text(t->ctx, t->first, pair.first);
  const char *q = state_text(t->ctx, t->second, pair.second);
  bool in_first = t->first->accept.items[pair.first];
  if (in_first != t->second->accept.items[pair.second])
    return format(t->ctx, "%s accepts and %s does not", in_first ? p : q, in_first ? q : p);
  return in_first ? format(t->ctx, "%s and %s both accept", p, q)
                  : format(t->ctx, "neither %s nor %s accepts", p, q);
}

void mark_pair(const PairTable *t, int number) {
  mark_states(t->machines, members(t, number), MARK_READ);
}

int mark_pair_move(const PairTable *t, int number, int symbol) {
  int target = dfa_next(&t->product->dfa, number, symbol);
  Ints from = members(t, number), to = members(t, target);
  for (int i = 0; i < 2; i++)
    mark(move_edge(t->machines, (Move){from.items[i], symbol, to.items[i]}), MARK_READ);
  return target;
}

static void add_row(PairTable *t) {
  int number = t->rows_found++;
  mark(put_row(t->table, number, pair_text(t, number), number ? 0 : STATE_START), MARK_MADE);
}

const char *pair_table_start(PairTable *t) {
  Ints start = members(t, 0);
  Question question = {.prompt = "Which two states make up the first pair?",
                       .hint = "Before any input, each machine is where its start arrow points."};
  int wrong = ask_set(t->trace, question, t->states, start);
  if (wrong >= 0 && ints_has(start, wrong))
    explain(t->trace, "The %s machine starts in %s, and %s is missing.",
            wrong < offset(t) ? "first" : "second", member_text(t, wrong), member_text(t, wrong));
  else if (wrong >= 0)
    explain(t->trace, "Neither machine starts in %s.", member_text(t, wrong));
  mark_pair(t, 0);
  add_row(t);
  return format(t->ctx, "Before any input the machines are in %s and %s, so the first pair is %s.",
                member_text(t, start.items[0]), member_text(t, start.items[1]), pair_text(t, 0));
}

static void ask_cell(PairTable *t, int number, int column_number) {
  Context *ctx = t->ctx;
  int symbol = t->product->symbols.items[column_number];
  Ints from = members(t, number), to = members(t, dfa_next(&t->product->dfa, number, symbol));
  const char *on = symbol_text(ctx, symbol);
  Question question = {
      .prompt = format(ctx, "Where does %s go on %s? Pick one state of each machine.",
                       pair_text(t, number), on),
      .hint = format(ctx, "Follow the %s-arrow out of %s, and then the one out of %s.", on,
                     member_text(t, from.items[0]), member_text(t, from.items[1])),
      .target = cell(t->table, number, column_number),
      .subject = row(t->table, number)};
  int wrong = ask_set(t->trace, question, t->states, to);
  if (wrong < 0)
    return;
  int side = wrong >= offset(t);
  const char *source = member_text(t, from.items[side]), *name = member_text(t, wrong);
  if (wrong == to.items[side])
    explain(t->trace, "Both machines read the %s. The %s goes from %s to %s, and %s is missing.",
            on, side ? "second" : "first", source, name, name);
  else
    explain(t->trace, "%s does not go to %s on %s. A pair holds just one state of each machine.",
            source, name, on);
}

const char *pair_table_cell(PairTable *t, int number, int column_number) {
  Context *ctx = t->ctx;
  int symbol = t->product->symbols.items[column_number];
  Pair pair = t->product->pairs.items[number];
  ask_cell(t, number, column_number);
  mark_pair(t, number);
  int target = mark_pair_move(t, number, symbol);
  mark(row(t->table, number), MARK_READ);
  mark(column(t->table, column_number), MARK_READ);
  mark(put_cell(t->table, number, column_number, pair_text(t, target)), MARK_MADE);
  const char *novelty =
      target == number ? "That is this same row." : "That pair already has a row.";
  if (target == t->rows_found) {
    novelty = "That pair is new, so it gets a row.";
    add_row(t);
  }
  return format(ctx, "On %s, %s and %s, so the cell is %s. %s", symbol_text(ctx, symbol),
                goes_text(ctx, t->first, pair.first, symbol),
                goes_text(ctx, t->second, pair.second, symbol), pair_text(t, target), novelty);
}
