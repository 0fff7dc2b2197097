// Builds paths from one state to another that spell an expression's words. No path enters `from`
// or leaves `to` unless they are one state, which is what lets alternatives share both.
#include "algorithms/expressions/as_fa.h"

#include "algorithms/automata/subset.h"

static void connect(Context *ctx, Fa *fa, const Regex *regex, int from, int to);

static int add_state(Context *ctx, Fa *fa) {
  return fa_add_state(ctx, fa, NULL, false);
}

static void connect_in_series(Context *ctx, Fa *fa, const Regex *regex, int from, int to) {
  bool is_power = regex->kind == REGEX_POWER;
  int count = is_power ? regex->value : regex->parts.count;
  if (!count)
    fa_add_move(ctx, fa, from, EPSILON, to);
  for (int i = 0; i < count && !failed(ctx); i++) {
    int next = i == count - 1 ? to : add_state(ctx, fa);
    connect(ctx, fa, regex->parts.items[is_power ? 0 : i], from, next);
    from = next;
  }
}

static void connect_loop(Context *ctx, Fa *fa, const Regex *regex, int from, int to) {
  int entry = add_state(ctx, fa), exit = regex->kind == REGEX_STAR ? entry : add_state(ctx, fa);
  fa_add_move(ctx, fa, from, EPSILON, entry);
  connect(ctx, fa, regex->parts.items[0], entry, exit);
  if (exit != entry)
    fa_add_move(ctx, fa, exit, EPSILON, entry);
  fa_add_move(ctx, fa, exit, EPSILON, to);
}

static const Dfa *dfa_of(Context *ctx, const Regex *regex) {
  const Fa *nfa = regex_as_fa(ctx, regex);
  return nfa ? determinize(ctx, nfa) : NULL;
}

// Runs the operands' DFAs side by side; a complement's one operand runs beside itself.
static void connect_extended(Context *ctx, Fa *fa, const Regex *regex, int from, int to) {
  const Dfa *left = dfa_of(ctx, regex->parts.items[0]);
  const Dfa *right = regex->parts.count > 1 ? dfa_of(ctx, regex->parts.items[1]) : left;
  if (!left || !right)
    return;
  Interner pairs = {0};
  int first = fa_state_count(fa);
  intern_ints(ctx, &pairs, (Ints){(int[]){left->start, right->start}, 2, 2});
  fa_add_move(ctx, fa, from, EPSILON, first);
  for (int pair = 0; pair < pairs.keys.count && !failed(ctx); pair++) {
    const int *at = interned_ints(&pairs, pair).items;
    int state = add_state(ctx, fa);
    bool in_left = left->accept.items[at[0]], in_right = right->accept.items[at[1]];
    if (regex->kind == REGEX_COMPLEMENT
            ? !in_left
            : in_left && in_right == (regex->kind == REGEX_INTERSECTION))
      fa_add_move(ctx, fa, state, EPSILON, to);
    for (int symbol = 0; symbol < left->symbol_count; symbol++) {
      int next[] = {dfa_next(left, at[0], symbol), dfa_next(right, at[1], symbol)};
      fa_add_move(ctx, fa, state, symbol, first + intern_ints(ctx, &pairs, (Ints){next, 2, 2}));
    }
  }
}

static void connect(Context *ctx, Fa *fa, const Regex *regex, int from, int to) {
  if (!spend(ctx, 4))
    return;
  switch (regex->kind) {
  case REGEX_EMPTY_SET:
    break;
  case REGEX_EMPTY_WORD:
  case REGEX_SYMBOL:
    fa_add_move(ctx, fa, from, regex->kind == REGEX_SYMBOL ? regex->value : EPSILON, to);
    break;
  case REGEX_UNION:
    for (int i = 0; i < regex->parts.count; i++)
      connect(ctx, fa, regex->parts.items[i], from, to);
    break;
  case REGEX_CONCAT:
  case REGEX_POWER:
    connect_in_series(ctx, fa, regex, from, to);
    break;
  case REGEX_STAR:
  case REGEX_PLUS:
    connect_loop(ctx, fa, regex, from, to);
    break;
  case REGEX_COMPLEMENT:
  case REGEX_INTERSECTION:
  case REGEX_DIFFERENCE:
    connect_extended(ctx, fa, regex, from, to);
    break;
  }
}

Fa *regex_as_fa(Context *ctx, const Regex *regex) {
  enum { END = -1 }; // numbered last, so that the states read from left to right
  Fa *fa = NEW(ctx, Fa);
  fa->declared_nfa = true;
  connect(ctx, fa, regex, add_state(ctx, fa), END);
  int end = fa_add_state(ctx, fa, NULL, true);
  for (int i = 0; i < fa->moves.count; i++)
    if (fa->moves.items[i].to == END)
      fa->moves.items[i].to = end;
  return fa_finish(ctx, fa);
}
