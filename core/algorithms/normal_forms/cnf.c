#include "algorithms/normal_forms/cnf.h"

#include "algorithms/normal_forms/cleanup.h"

#include <string.h>

typedef struct {
  Context *ctx;
  Cnf *cnf;
  int *stand_in;  // for each terminal, a variable's symbol, or 0
  Interner pairs; // what the pieces stand for
  Ints piece_of;  // for each pair, a variable's symbol, or 0
} Builder;

static Ints pair_of(Context *ctx, int first, int second) {
  return ints_copy(ctx, (Ints){(int[]){first, second}, 2, 2});
}

// X_a, X0, X_plus: names that can be typed without quotes.
static int new_x_variable(Context *ctx, Grammar *grammar, const char *terminal) {
  static const char *const signs[][2] = {{"+", "plus"},  {"-", "minus"}, {"*", "times"},
                                         {"/", "slash"}, {"(", "open"},  {")", "close"}};
  for (int i = 0; i < COUNT_OF(signs); i++)
    if (same(terminal, signs[i][0]))
      terminal = signs[i][1];
  if (!terminal[strspn(terminal, "0123456789")])
    return grammar_fresh_variable(ctx, grammar, format(ctx, "X%s", terminal));
  if (!terminal[strspn(terminal, "abcdefghijklmnopqrstuvwxyz")])
    return grammar_fresh_variable(ctx, grammar, format(ctx, "X_%s", terminal));
  return grammar_numbered_variable(ctx, grammar, "X");
}

static void name_terminals(Builder *b, int rule) {
  Context *ctx = b->ctx;
  Grammar *result = b->cnf->result;
  Mending *mending = &b->cnf->mendings[rule];
  Ints body = mending->named = ints_copy(ctx, rule_body(b->cnf->cleaned, rule));
  for (int at = 0; body.count > 1 && at < body.count && spend(ctx, 1); at++) {
    int terminal = body.items[at];
    if (is_variable(terminal))
      continue;
    if (!b->stand_in[terminal]) {
      int variable = b->cnf->style == CNF_BY_TAILS
                         ? new_x_variable(ctx, result, names_get(ctx->alphabet, terminal))
                         : grammar_numbered_variable(ctx, result, "D");
      grammar_add_rule(ctx, result, variable, ints_of(ctx, terminal));
      b->stand_in[terminal] = variable_symbol(variable);
      PUSH(ctx, &mending->stand_ins, variable);
    }
    body.items[at] = b->stand_in[terminal];
  }
}

static int pair_number(Builder *b, int first, int second) {
  int number = intern_ints(b->ctx, &b->pairs, (Ints){(int[]){first, second}, 2, 2});
  if (number == b->piece_of.count)
    PUSH(b->ctx, &b->piece_of, 0);
  return number;
}

static int new_piece(Builder *b, Mending *mending, int pair, const char *stem) {
  int variable = grammar_numbered_variable(b->ctx, b->cnf->result, stem);
  b->piece_of.items[pair] = variable_symbol(variable);
  PUSH(b->ctx, &mending->pieces, variable);
  return variable;
}

static void cut_by_tails(Builder *b, int head, Mending *mending) {
  Context *ctx = b->ctx;
  Grammar *result = b->cnf->result;
  Ints body = mending->named;
  int last = body.count - 1;
  // A tail is numbered as the pair of its first symbol and the rest, so equal tails are found
  // without comparing them. A last symbol, being a variable's, is above any such number.
  int *tail = NEW_ARRAY(ctx, int, body.count);
  tail[last] = body.items[last];
  for (int at = last - 1; at > 0; at--)
    tail[at] = pair_number(b, body.items[at], tail[at + 1]);

  char initial = *grammar_variable_name(result, head);
  const char *stem = initial >= 'A' && initial <= 'Z' ? format(ctx, "%c", initial) : "Y";
  for (int at = 1; at < last && !b->piece_of.items[tail[at]] && !failed(ctx); at++)
    new_piece(b, mending, tail[at], stem);
  for (int at = 1; at <= mending->pieces.count && !failed(ctx); at++) {
    int rest = at + 1 == last ? body.items[last] : b->piece_of.items[tail[at + 1]];
    grammar_add_rule(ctx, result, mending->pieces.items[at - 1],
                     pair_of(ctx, body.items[at], rest));
  }
  mending->body = pair_of(ctx, body.items[0], b->piece_of.items[tail[1]]);
}

static void cut_by_pairs(Builder *b, Mending *mending) {
  Context *ctx = b->ctx;
  Ints body = mending->named;
  int first = body.items[0];
  for (int at = 1; at < body.count - 1 && !failed(ctx); at++) {
    int pair = pair_number(b, first, body.items[at]);
    if (!b->piece_of.items[pair])
      grammar_add_rule(ctx, b->cnf->result, new_piece(b, mending, pair, "D"),
                       pair_of(ctx, first, body.items[at]));
    first = b->piece_of.items[pair];
  }
  mending->body = pair_of(ctx, first, body.items[body.count - 1]);
}

static void cut(Builder *b, int rule) {
  Mending *mending = &b->cnf->mendings[rule];
  int head = b->cnf->cleaned->rules.items[rule].head;
  if (mending->named.count <= 2)
    mending->body = mending->named;
  else if (b->cnf->style == CNF_BY_TAILS)
    cut_by_tails(b, head, mending);
  else
    cut_by_pairs(b, mending);
  grammar_add_rule(b->ctx, b->cnf->result, head, mending->body);
}

Cnf *chomsky_form(Context *ctx, const Grammar *cleaned, CnfStyle style) {
  Cnf *cnf = NEW(ctx, Cnf);
  *cnf = (Cnf){.style = style,
               .cleaned = cleaned,
               .mendings = NEW_ARRAY(ctx, Mending, cleaned->rules.count),
               .result = grammar_with_variables_of(ctx, cleaned)};
  Builder b = {.ctx = ctx, .cnf = cnf, .stand_in = NEW_ARRAY(ctx, int, names_count(ctx->alphabet))};
  for (int rule = 0; style == CNF_BY_TAILS && rule < cleaned->rules.count && !failed(ctx); rule++)
    name_terminals(&b, rule);
  for (int rule = 0; rule < cleaned->rules.count && !failed(ctx); rule++) {
    if (style == CNF_BY_PAIRS)
      name_terminals(&b, rule);
    if (!failed(ctx))
      cut(&b, rule);
  }
  return failed(ctx) ? NULL : cnf;
}

const Grammar *grammar_as_cnf(Context *ctx, const Grammar *grammar) {
  const Grammar *cleaned = grammar_cleaned(ctx, grammar);
  const Cnf *cnf = cleaned ? chomsky_form(ctx, cleaned, CNF_BY_TAILS) : NULL;
  return cnf ? cnf->result : NULL;
}
