#include "algorithms/pushdown/shape.h"

#include "algorithms/pushdown/acceptance.h"

enum { MOST_RULES_PER_LONG_PUSH = 32 };

typedef struct {
  Context *ctx;
  Pda *pda;
  int last_number; // of the states t1, t2... that stand in the middle of a split move
} Rebuilding;

int64_t rules_per_move(const Pda *pda, int move) {
  int64_t count = 1;
  for (int i = 0; i < pda->moves.items[move].push.count && count < INT32_MAX; i++)
    count *= pda_state_count(pda);
  return count < INT32_MAX ? count : INT32_MAX;
}

static bool pops_singly(const Pda *pda) {
  for (int i = 0; i < pda->moves.count; i++)
    if (pda->moves.items[i].pop.count != 1)
      return false;
  return true;
}

static bool has_costly_push(const Pda *pda) {
  for (int i = 0; i < pda->moves.count; i++)
    if (pda->moves.items[i].push.count > 2 && rules_per_move(pda, i) > MOST_RULES_PER_LONG_PUSH)
      return true;
  return false;
}

static int middle_state(Rebuilding *r) {
  const char *name;
  do
    name = format(r->ctx, "t%d", ++r->last_number);
  while (names_find(&r->pda->states, name) >= 0);
  return pda_state(r->ctx, r->pda, name);
}

static void add_with_single_pops(Rebuilding *r, PdaMove move) {
  if (!move.pop.count) {
    Ints push = ints_copy(r->ctx, move.push);
    PUSH(r->ctx, &push, 0);
    Ints top = word_part(push, move.push.count, push.count);
    for (; *top.items < pda_stack_symbol_count(r->pda) && spend(r->ctx, 100); ++*top.items)
      pda_add_move(r->ctx, r->pda, (PdaMove){move.from, move.symbol, move.to, top, push});
    return;
  }
  while (move.pop.count > 1 && spend(r->ctx, 100)) {
    int middle = middle_state(r);
    pda_add_move(r->ctx, r->pda,
                 (PdaMove){move.from, move.symbol, middle, word_part(move.pop, 0, 1), {0}});
    move = (PdaMove){middle, EPSILON, move.to, word_part(move.pop, 1, move.pop.count), move.push};
  }
  pda_add_move(r->ctx, r->pda, move);
}

// Pushes the lowest two symbols, and then replaces the upper of them by all that is left.
static void add_with_short_pushes(Rebuilding *r, PdaMove move) {
  while (move.push.count > 2 && spend(r->ctx, 100)) {
    int middle = middle_state(r);
    Ints lowest = word_part(move.push, move.push.count - 2, move.push.count);
    pda_add_move(r->ctx, r->pda, (PdaMove){move.from, move.symbol, middle, move.pop, lowest});
    move = (PdaMove){middle, EPSILON, move.to, word_part(lowest, 0, 1),
                     word_part(move.push, 0, move.push.count - 1)};
  }
  pda_add_move(r->ctx, r->pda, move);
}

static const Pda *rebuilt(Context *ctx, const Pda *pda, void (*add)(Rebuilding *, PdaMove)) {
  Rebuilding r = {.ctx = ctx, .pda = NEW(ctx, Pda)};
  *r.pda = (Pda){.start = pda->start, .stack_start = pda->stack_start, .by_empty_stack = true};
  for (int state = 0; state < pda_state_count(pda); state++)
    pda_state(ctx, r.pda, names_get(&pda->states, state));
  for (int symbol = 0; symbol < pda_stack_symbol_count(pda); symbol++)
    pda_stack_symbol(ctx, r.pda, names_get(&pda->stack_symbols, symbol));
  for (int i = 0; i < pda->moves.count && !failed(ctx); i++)
    add(&r, pda->moves.items[i]);
  return r.pda;
}

// Still by empty stack: any old state may pop the marker.
static const Pda *with_marker(Context *ctx, const Pda *pda) {
  Pda *marked = pda_on_marker(ctx, pda);
  Ints marker = ints_of(ctx, marked->stack_start);
  for (int state = 1; state < pda_state_count(marked) && !failed(ctx); state++)
    pda_add_move(ctx, marked, (PdaMove){state, EPSILON, state, marker, {0}});
  return marked;
}

Shaping *pda_shaped(Context *ctx, const Pda *pda) {
  Shaping *shaping = NEW(ctx, Shaping);
  shaping->after[SHAPE_GIVEN] = pda;
  bool has_odd_pops = !pops_singly(pda);
  if (!pda->by_empty_stack) // this brings a marker of its own
    pda = shaping->after[SHAPE_EMPTY_STACK] = pda_by_empty_stack(ctx, pda);
  else if (has_odd_pops)
    pda = shaping->after[SHAPE_MARKER] = with_marker(ctx, pda);
  if (!failed(ctx) && has_odd_pops)
    pda = shaping->after[SHAPE_SINGLE_POPS] = rebuilt(ctx, pda, add_with_single_pops);
  if (!failed(ctx) && has_costly_push(pda))
    pda = shaping->after[SHAPE_SHORT_PUSHES] = rebuilt(ctx, pda, add_with_short_pushes);
  shaping->pda = pda;
  return failed(ctx) ? NULL : shaping;
}
