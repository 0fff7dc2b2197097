#include "algorithms/expressions/equations.h"

#include "algorithms/automata/useful.h"

#include <string.h>

const Regex *coefficient_of(Terms terms, int unknown) {
  for (int i = 0; i < terms.count; i++)
    if (terms.items[i].unknown == unknown)
      return terms.items[i].coefficient;
  return NULL;
}

Terms terms_with(Context *ctx, Terms terms, int unknown, const Regex *coefficient) {
  Terms result = {NEW_ARRAY(ctx, Term, terms.count + 1), 0, terms.count + 1};
  for (int i = 0; i < terms.count && terms.items[i].unknown < unknown; i++)
    PUSH(ctx, &result, terms.items[i]);
  if (coefficient)
    PUSH(ctx, &result, (Term){unknown, coefficient});
  for (int i = 0; i < terms.count; i++)
    if (terms.items[i].unknown > unknown)
      PUSH(ctx, &result, terms.items[i]);
  spend(ctx, terms.count + 1);
  return result;
}

const Regex *multiply(Context *ctx, Solving solving, const Regex *outer, const Regex *inner) {
  return solving == BY_INCOMING_EQUATIONS ? regex_flat_pair(ctx, REGEX_CONCAT, inner, outer)
                                          : regex_flat_pair(ctx, REGEX_CONCAT, outer, inner);
}

static const Regex *added_to(Context *ctx, const Regex *old, const Regex *addition) {
  return old ? regex_flat_pair(ctx, REGEX_UNION, old, addition) : addition;
}

static void add_term(Context *ctx, Terms *terms, int unknown, int symbol) {
  const Regex *sum = added_to(ctx, coefficient_of(*terms, unknown), regex_symbol(ctx, symbol));
  *terms = terms_with(ctx, *terms, unknown, sum);
}

static Terms *write_rows(Context *ctx, const Fa *fa, Solving solving, Bools useful) {
  Terms *rows = NEW_ARRAY(ctx, Terms, row_count(fa));
  bool incoming = solving == BY_INCOMING_EQUATIONS;
  for (int i = 0; i < fa->moves.count && !failed(ctx); i++) {
    Move move = fa->moves.items[i];
    if (useful.items[move.from] && useful.items[move.to])
      add_term(ctx, &rows[incoming ? move.to : move.from], incoming ? move.from : move.to,
               move.symbol);
  }
  for (int state = 0; state < useful.count && solving != BY_ELIMINATION_OWN_ENDS; state++)
    if (useful.items[state] && (incoming ? state == fa->start : fa->accept.items[state]))
      add_term(ctx, &rows[state], constant_unknown(fa), EPSILON);
  if (solving == BY_ELIMINATION_NEW_ENDS && useful.items[fa->start])
    add_term(ctx, &rows[new_start_unknown(fa)], fa->start, EPSILON);
  return rows;
}

Solution *equations_of(Context *ctx, const Fa *fa, Solving solving) {
  int count = fa_state_count(fa);
  Solution *solution = NEW(ctx, Solution);
  *solution = (Solution){.fa = fa,
                         .solving = solving,
                         .reachable = fa_reached_from(ctx, fa, ints_of(ctx, fa->start)),
                         .useful = {fa_can_accept(ctx, fa), count, count}};
  for (int state = 0; state < count; state++)
    solution->useful.items[state] &= solution->reachable[state];
  solution->first_rows = write_rows(ctx, fa, solving, solution->useful);
  return failed(ctx) ? NULL : solution;
}

bool is_goal(const Solution *solution, int state) {
  return solution->useful.items[state] && solution->fa->accept.items[state];
}

static bool is_only_goal(const Solution *solution, int state) {
  bool only = is_goal(solution, state);
  for (int other = 0; only && other < solution->useful.count; other++)
    only = other == state || !is_goal(solution, other);
  return only;
}

bool is_removable(const Solution *solution, int state) {
  if (solution->solving == BY_ELIMINATION_OWN_ENDS &&
      (state == solution->fa->start || is_only_goal(solution, state)))
    return false;
  return solution->useful.items[state];
}

typedef struct {
  Context *ctx;
  Solution *solution;
  const Fa *fa;
  Simplifier simplifier;
  Terms *rows;
} Solver;

static Terms *copy_rows(Solver *solver, const Terms *rows) {
  int count = row_count(solver->fa);
  spend(solver->ctx, count);
  return memcpy(NEW_ARRAY(solver->ctx, Terms, count), rows, (size_t)count * sizeof(Terms));
}

static const Regex *within_limit(Context *ctx, const Regex *regex) {
  if (regex->size > LIMIT_EXPRESSION_SIZE)
    fail_limit(ctx, "symbols and operators in one expression", LIMIT_EXPRESSION_SIZE);
  return regex;
}

static void record(Solver *solver, Act act) {
  PUSH(solver->ctx, &solver->solution->acts, act);
}

// Sets the act's row to `kept` plus its factor times its inner terms.
static void multiply_out(Solver *solver, Act act, Terms kept) {
  Context *ctx = solver->ctx;
  act.before = solver->rows[act.row];
  for (int i = 0; i < act.inner.count && !failed(ctx); i++) {
    Term term = act.inner.items[i];
    const Regex *product = multiply(ctx, solver->solution->solving, act.factor, term.coefficient);
    const Regex *sum = added_to(ctx, coefficient_of(kept, term.unknown), product);
    Chain chain = simplify(&solver->simplifier, within_limit(ctx, sum));
    PUSH(ctx, &act.chains, chain);
    kept = terms_with(ctx, kept, term.unknown, chain.last);
  }
  solver->rows[act.row] = kept;
  record(solver, act);
}

bool is_wanted(const Solution *solution, int state) {
  if (solution->solving == BY_OUTGOING_EQUATIONS)
    return state == solution->fa->start;
  return solution->solving == BY_INCOMING_EQUATIONS && is_goal(solution, state);
}

static void remove_unknown(Solver *solver, int state) {
  Context *ctx = solver->ctx;
  Terms *rows = solver->rows;
  record(solver, (Act){.kind = ACT_TAKE_UP, .state = state});
  const Regex *loop = coefficient_of(rows[state], state);
  Terms rest = terms_with(ctx, rows[state], state, NULL);
  if (loop && rest.count)
    multiply_out(solver,
                 (Act){ACT_SOLVE, state, state, regex_unary(ctx, REGEX_STAR, loop), .inner = rest},
                 (Terms){0});
  else
    rows[state] = rest;
  for (int row = 0; row < row_count(solver->fa) && spend(ctx, 1 + rows[row].count); row++) {
    const Regex *factor = coefficient_of(rows[row], state);
    if (factor)
      multiply_out(solver, (Act){ACT_SUBSTITUTE, state, row, factor, .inner = rows[state]},
                   terms_with(ctx, rows[row], state, NULL));
  }
  if (is_wanted(solver->solution, state))
    return;
  rows[state] = (Terms){0};
  record(solver, (Act){.kind = ACT_RETIRE, .state = state});
}

typedef struct {
  double count, size;
} Arrows;

// How much longer the system gets: every arrow in is copied once for each arrow out, and so on.
static double growth(Terms row, int state, Arrows in) {
  Arrows out = {0};
  double loop = 0;
  for (int i = 0; i < row.count; i++)
    if (row.items[i].unknown == state)
      loop = row.items[i].coefficient->size;
    else
      out = (Arrows){out.count + 1, out.size + row.items[i].coefficient->size};
  return in.size * (out.count - 1) + out.size * (in.count - 1) + loop * (in.count * out.count - 1);
}

// `in` is scratch space. Gives -1 when no state is left.
static int cheapest_state(Solver *solver, const bool *taken, Arrows *in) {
  int count = row_count(solver->fa), best = -1;
  memset(in, 0, (size_t)count * sizeof *in);
  for (int row = 0; row < count && spend(solver->ctx, 2 + 2 * solver->rows[row].count); row++)
    for (int i = 0; i < solver->rows[row].count; i++) {
      Term term = solver->rows[row].items[i];
      in[term.unknown].count += term.unknown != row;
      in[term.unknown].size += term.unknown != row ? term.coefficient->size : 0;
    }
  double least = 0;
  for (int state = 0; state < fa_state_count(solver->fa); state++) {
    if (taken[state] || !solver->solution->useful.items[state])
      continue;
    in[state].count += is_wanted(solver->solution, state);
    double cost = growth(solver->rows[state], state, in[state]);
    if (best < 0 || cost < least) {
      best = state;
      least = cost;
    }
  }
  return best;
}

static void remove_cheapest_first(Solver *solver) {
  Context *ctx = solver->ctx;
  bool *taken = NEW_ARRAY(ctx, bool, fa_state_count(solver->fa));
  Arrows *in = NEW_ARRAY(ctx, Arrows, row_count(solver->fa));
  for (int state; !failed(ctx) && (state = cheapest_state(solver, taken, in)) >= 0;) {
    taken[state] = true;
    PUSH(ctx, &solver->solution->order, state);
    remove_unknown(solver, state);
  }
}

// With loops R and U, an arrow S forth and an arrow T back, that is (R + SU*T)*SU*.
static const Regex *two_state_formula(Context *ctx, const Terms *rows, int start, int goal) {
  const Regex *round_trip = coefficient_of(rows[start], start);
  if (start == goal)
    return round_trip ? regex_unary(ctx, REGEX_STAR, round_trip)
                      : regex_leaf(ctx, REGEX_EMPTY_WORD);
  const Regex *forth = coefficient_of(rows[start], goal), *back = coefficient_of(rows[goal], start);
  const Regex *loop = coefficient_of(rows[goal], goal);
  if (loop)
    forth = regex_flat_pair(ctx, REGEX_CONCAT, forth, regex_unary(ctx, REGEX_STAR, loop));
  if (back)
    round_trip = added_to(ctx, round_trip, regex_flat_pair(ctx, REGEX_CONCAT, forth, back));
  return round_trip
             ? regex_flat_pair(ctx, REGEX_CONCAT, regex_unary(ctx, REGEX_STAR, round_trip), forth)
             : forth;
}

static void read_off(Solver *solver, int goal) {
  Context *ctx = solver->ctx;
  const Regex *formula = two_state_formula(ctx, solver->rows, solver->fa->start, goal);
  Chain chain = simplify(&solver->simplifier, within_limit(ctx, formula));
  Act act = {.kind = ACT_READ_OFF, .state = goal, .rows = solver->rows};
  PUSH(ctx, &act.chains, chain);
  record(solver, act);
  PUSH(ctx, &solver->solution->summands, chain.last);
}

// What is removed before the first accepting state is removed once, for all of them.
static void eliminate_for_each_goal(Solver *solver, Ints order) {
  Context *ctx = solver->ctx;
  int shared = 0;
  while (shared < order.count && !solver->fa->accept.items[order.items[shared]] && !failed(ctx))
    remove_unknown(solver, order.items[shared++]);
  const Terms *fork = solver->rows;
  for (int goal = 0; goal < fa_state_count(solver->fa) && !failed(ctx); goal++) {
    if (!is_goal(solver->solution, goal))
      continue;
    solver->rows = copy_rows(solver, fork);
    if (!is_only_goal(solver->solution, goal))
      record(solver, (Act){.kind = ACT_FOCUS, .state = goal, .rows = fork});
    for (int i = shared; i < order.count && !failed(ctx); i++)
      if (order.items[i] != goal)
        remove_unknown(solver, order.items[i]);
    if (!failed(ctx))
      read_off(solver, goal);
  }
}

Solution *equations_solve(Context *ctx, const Solution *unsolved, const Ints *order) {
  Solution *solution = NEW(ctx, Solution);
  *solution = *unsolved;
  Solver solver = {ctx, solution, unsolved->fa, {.ctx = ctx}, NULL};
  solver.rows = copy_rows(&solver, unsolved->first_rows);
  if (!order) {
    remove_cheapest_first(&solver);
  } else if (solution->solving == BY_ELIMINATION_OWN_ENDS) {
    eliminate_for_each_goal(&solver, solution->order = *order);
  } else {
    solution->order = *order;
    for (int i = 0; i < order->count && !failed(ctx); i++)
      remove_unknown(&solver, order->items[i]);
  }
  // Only the wanted equations are left, and only their constants.
  for (int row = 0; row < row_count(solver.fa); row++) {
    const Regex *value = coefficient_of(solver.rows[row], constant_unknown(solver.fa));
    if (value)
      PUSH(ctx, &solution->summands, value);
  }
  const Regex *sum = within_limit(ctx, regex_flat(ctx, REGEX_UNION, solution->summands));
  solution->answer = simplify_finally(&solver.simplifier, sum);
  return failed(ctx) ? NULL : solution;
}
