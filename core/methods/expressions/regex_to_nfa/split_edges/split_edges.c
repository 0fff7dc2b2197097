#include "methods/expressions/regex_to_nfa/split_edges/split_edges.h"

#include "methods/expressions/regex_to_nfa/parts/parts.h"

static int new_state(Splitting *s) {
  int state = s->states.count;
  if (state >= LIMIT_STATES)
    fail_limit(s->ctx, "states", LIMIT_STATES);
  PUSH(s->ctx, &s->states, (SplitState){.merged_into = state});
  return state;
}

// What has become of a state.
static int current(Splitting *s, int state) {
  SplitState *states = s->states.items;
  while (states[state].merged_into != state) {
    states[state].merged_into = states[states[state].merged_into].merged_into;
    state = states[state].merged_into;
  }
  return state;
}

static void add_edge(Splitting *s, int from, int to, Subtree label) {
  s->states.items[from].ways_out++;
  s->states.items[to].ways_in++;
  PUSH(s->ctx, &s->edges, (LabelledEdge){.from = from, .to = to, .label = label});
}

static void add_move(Splitting *s, int from, int symbol, int to) {
  add_edge(s, from, to, subtree_at(regex_symbol(s->ctx, symbol), -1));
}

// The older state stays, so the start always does.
static void merge_ends(Splitting *s, Split *split) {
  split->kept = split->from < split->to ? split->from : split->to;
  split->dropped = split->from + split->to - split->kept;
  if (split->kept == split->dropped)
    return;
  SplitState *kept = &s->states.items[split->kept], *dropped = &s->states.items[split->dropped];
  kept->ways_in += dropped->ways_in;
  kept->ways_out += dropped->ways_out;
  dropped->merged_into = split->kept;
}

static void split_list(Splitting *s, const Split *split, Subtree label) {
  Regexes parts = label.regex->parts;
  int from = split->from, number = label.number + 1;
  for (int i = 0; i < parts.count && spend(s->ctx, 4); i++) {
    bool in_chain = split->kind == REGEX_CONCAT && i < parts.count - 1;
    int to = in_chain ? new_state(s) : split->to;
    add_edge(s, from, to, subtree_at(parts.items[i], number));
    number += parts.items[i]->size;
    from = in_chain ? to : from;
  }
}

static void split_star(Splitting *s, Split *split, Subtree inner) {
  if (split->from == split->to || (split->only_way_out && split->only_way_in)) {
    merge_ends(s, split);
    add_edge(s, split->kept, split->kept, inner);
    return;
  }
  int home = split->only_way_out ? split->from : split->only_way_in ? split->to : new_state(s);
  add_edge(s, home, home, inner);
  if (home != split->from)
    add_move(s, split->from, EPSILON, home);
  if (home != split->to)
    add_move(s, home, EPSILON, split->to);
}

static void split_plus(Splitting *s, const Split *split, Subtree inner) {
  int middle = new_state(s);
  add_edge(s, split->from, middle, inner);
  add_edge(s, middle, split->to,
           subtree_at(regex_unary(s->ctx, REGEX_STAR, inner.regex), inner.number - 1));
}

// r between two states of its own, with a way back.
static void split_nested_plus(Splitting *s, const Split *split, Subtree inner) {
  int entry = split->only_way_out ? split->from : new_state(s);
  int exit = split->only_way_in ? split->to : new_state(s);
  add_edge(s, entry, exit, inner);
  add_move(s, exit, EPSILON, entry);
  if (entry != split->from)
    add_move(s, split->from, EPSILON, entry);
  if (exit != split->to)
    add_move(s, exit, EPSILON, split->to);
}

static void split_block(Splitting *s, const Split *split, const Regex *regex) {
  const Fa *block = regex_block(s->ctx, regex);
  if (!block)
    return;
  Ints states = ints_of(s->ctx, split->from);
  while (states.count < fa_state_count(block))
    PUSH(s->ctx, &states, new_state(s));
  for (int i = 0; i < block->moves.count && !failed(s->ctx); i++) {
    Move move = block->moves.items[i];
    add_move(s, states.items[move.from], move.symbol, states.items[move.to]);
  }
  for (int state = 0; state < states.count && !failed(s->ctx); state++)
    if (block->accept.items[state])
      add_move(s, states.items[state], EPSILON, split->to);
}

static bool holds_plus(Context *ctx, const Regex *regex) {
  for (int i = 0; i < regex->parts.count && spend(ctx, 1); i++)
    if (regex->parts.items[i]->kind == REGEX_PLUS || holds_plus(ctx, regex->parts.items[i]))
      return true;
  return false;
}

static void apply(Splitting *s, Split *split, Subtree label) {
  const Regex *regex = label.regex;
  Subtree inner = regex->parts.count ? subtree_at(regex->parts.items[0], label.number + 1) : label;
  switch (split->kind) {
  case REGEX_UNION:
  case REGEX_CONCAT:
    split_list(s, split, label);
    break;
  case REGEX_STAR:
    split_star(s, split, inner);
    break;
  case REGEX_PLUS:
    if (split->nested)
      split_nested_plus(s, split, inner);
    else
      split_plus(s, split, inner);
    break;
  case REGEX_EMPTY_WORD:
    merge_ends(s, split);
    break;
  case REGEX_EMPTY_SET:
    break;
  default: // an extended operator
    split_block(s, split, regex);
    break;
  }
}

static void split_if_needed(Splitting *s, int number) {
  LabelledEdge old = s->edges.items[number];
  const Regex *regex = old.label.regex;
  if (regex->kind == REGEX_SYMBOL)
    return;
  int from = current(s, old.from), to = current(s, old.to);
  Split split = {.kind = regex->kind,
                 .nested = regex->kind == REGEX_PLUS && holds_plus(s->ctx, regex),
                 .edge = number,
                 .from = from,
                 .to = to,
                 .only_way_out = s->states.items[from].ways_out == 1,
                 .only_way_in = s->states.items[to].ways_in == 1,
                 .first_edge = s->edges.count,
                 .first_state = s->states.count};
  if (split.kind == REGEX_EMPTY_WORD && from != to && !split.only_way_out && !split.only_way_in)
    return;
  s->edges.items[number].gone = true;
  s->states.items[from].ways_out--;
  s->states.items[to].ways_in--;
  apply(s, &split, old.label);
  split.edge_end = s->edges.count;
  split.state_end = s->states.count;
  PUSH(s->ctx, &s->splits, split);
}

const char *split_state_name(Context *ctx, int state) {
  return state == SPLIT_END ? "qf" : format(ctx, "q%d", state ? state - 1 : 0);
}

static Fa *read_off(Splitting *s) {
  Context *ctx = s->ctx;
  Fa *nfa = NEW(ctx, Fa);
  nfa->declared_nfa = true;
  int *numbers = NEW_ARRAY(ctx, int, s->states.count), count = s->states.count;
  for (int i = 0; i < count && spend(ctx, 20); i++) {
    int state = i == 0 ? SPLIT_START : i == count - 1 ? SPLIT_END : i + 1; // qf is listed last
    if (current(s, state) == state)
      numbers[state] =
          fa_add_state(ctx, nfa, split_state_name(ctx, state), state == current(s, SPLIT_END));
  }
  for (int i = 0; i < s->edges.count && !failed(ctx); i++) {
    LabelledEdge kept = s->edges.items[i];
    const Regex *label = kept.label.regex;
    if (!kept.gone)
      fa_add_move(ctx, nfa, numbers[current(s, kept.from)],
                  label->kind == REGEX_SYMBOL ? label->value : EPSILON,
                  numbers[current(s, kept.to)]);
  }
  return fa_finish(ctx, nfa);
}

Splitting *split_edges(Context *ctx, const Regex *regex) {
  Splitting *s = NEW(ctx, Splitting);
  *s = (Splitting){.ctx = ctx, .regex = regex};
  PUSH(ctx, &s->states, (SplitState){.ways_in = 1, .merged_into = SPLIT_START});
  PUSH(ctx, &s->states, (SplitState){.ways_out = 1, .merged_into = SPLIT_END});
  add_edge(s, SPLIT_START, SPLIT_END, subtree_at(regex, 0));
  for (int i = 0; i < s->edges.count && spend(ctx, 20); i++)
    split_if_needed(s, i);
  s->nfa = read_off(s);
  return s->nfa ? s : NULL;
}
