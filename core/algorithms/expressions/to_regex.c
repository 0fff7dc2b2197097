#include "algorithms/expressions/to_regex.h"

#include "base/trial.h"
#include "kinds/regex/notation.h"

// The search has a budget of its own, so the order does not depend on what else the call does.
enum { SEARCH_WORK = 3 * 1000 * 1000, GREEDY_WORK = LIMIT_WORK / 6, NO_RESULT = INT32_MAX };

int regex_length(Context *ctx, const Regex *regex) {
  return utf8_length(write_regex(ctx, regex));
}

typedef struct {
  Context *ctx;
  const Solution *unsolved;
  Ints best;
  int length;
  int64_t work_left;
} Search;

// By custom the start's outgoing equation is solved last, and accepting states are kept longest.
static bool comes_late(const Solution *unsolved, int state) {
  if (unsolved->solving == BY_OUTGOING_EQUATIONS)
    return state == unsolved->fa->start;
  return unsolved->solving == BY_ELIMINATION_OWN_ENDS && unsolved->fa->accept.items[state];
}

static Ints by_custom(Context *ctx, const Solution *unsolved, Ints states) {
  Ints order = {0};
  for (int late = 0; late < 2; late++)
    for (int i = 0; i < states.count; i++)
      if (comes_late(unsolved, states.items[i]) == late && is_removable(unsolved, states.items[i]))
        PUSH(ctx, &order, states.items[i]);
  return order;
}

// The order that a reader expects, which wins every tie.
static Ints plain_order(Context *ctx, const Solution *unsolved) {
  int count = fa_state_count(unsolved->fa), start = unsolved->fa->start;
  Ints states = ints_of(ctx, start);
  for (int i = 0; i < count; i++) {
    int state = unsolved->solving == BY_OUTGOING_EQUATIONS ? count - 1 - i : i;
    if (state != start)
      PUSH(ctx, &states, state);
  }
  return states;
}

static Ints greedy_order(Context *ctx, const Solution *unsolved) {
  Context *trial = TRIAL(ctx, .budget = GREEDY_WORK, .scratch = true);
  if (unsolved->solving == BY_ELIMINATION_OWN_ENDS)
    unsolved = equations_of(trial, unsolved->fa, BY_ELIMINATION_NEW_ENDS);
  const Solution *solution = unsolved ? equations_solve(trial, unsolved, NULL) : NULL;
  Ints order = solution ? ints_copy(ctx, solution->order) : (Ints){0};
  trial_drop(ctx, trial);
  spend(ctx, GREEDY_WORK - trial->work_left);
  return order;
}

// Returns whether the order is the best so far.
static bool try_order(Search *search, Ints order) {
  if (search->work_left <= 0 || failed(search->ctx))
    return false;
  Context *trial = TRIAL(search->ctx, .budget = search->work_left, .scratch = true);
  const Solution *solution = equations_solve(trial, search->unsolved, &order);
  int length = solution ? regex_length(trial, solution->answer.last) : NO_RESULT;
  spend(trial, 1000 + 20 * symbol_count(trial));
  trial_drop(search->ctx, trial);
  spend(search->ctx, search->work_left - trial->work_left);
  search->work_left = trial->work_left;
  if (failed(trial) || length >= search->length)
    return false;
  search->best = order;
  search->length = length;
  return true;
}

static Ints with_one_moved(Context *ctx, Ints order, int from, int to) {
  Ints moved = ints_copy(ctx, order);
  for (int at = from, by = from < to ? 1 : -1; at != to; at += by)
    moved.items[at] = moved.items[at + by];
  moved.items[to] = order.items[from];
  return moved;
}

static bool improve_by_moves(Search *search) {
  bool improved = false;
  for (int from = 0; from < search->best.count; from++)
    for (int to = 0; to < search->best.count && search->work_left > 0; to++) {
      if (failed(search->ctx))
        return false;
      Ints moved = with_one_moved(search->ctx, search->best, from, to);
      Ints order = by_custom(search->ctx, search->unsolved, moved);
      if (to != from - 1 && !ints_equal(order, search->best) && try_order(search, order))
        improved = true;
    }
  return improved;
}

static Ints default_order(Context *ctx, const Solution *unsolved) {
  Ints plain = by_custom(ctx, unsolved, plain_order(ctx, unsolved));
  if (plain.count < 2)
    return plain;
  Ints greedy = by_custom(ctx, unsolved, greedy_order(ctx, unsolved));
  if (!greedy.count)
    return plain;
  Search search = {ctx, unsolved, greedy, NO_RESULT, SEARCH_WORK};
  try_order(&search, greedy);
  while (improve_by_moves(&search))
    continue;
  if (search.length < NO_RESULT) {
    search.length++;
    try_order(&search, plain);
  }
  return search.best;
}

Solution *solve_in_order(Context *ctx, const Fa *fa, Solving solving, Ints first) {
  const Solution *unsolved = equations_of(ctx, fa, solving);
  if (!unsolved)
    return NULL;
  Ints order = {0};
  bool *named = NEW_ARRAY(ctx, bool, fa_state_count(fa));
  for (int i = 0; i < first.count; i++) {
    named[first.items[i]] = true;
    if (is_removable(unsolved, first.items[i]))
      PUSH(ctx, &order, first.items[i]);
  }
  bool complete = order.count == by_custom(ctx, unsolved, plain_order(ctx, unsolved)).count;
  Ints rest = complete ? (Ints){0} : default_order(ctx, unsolved);
  for (int i = 0; i < rest.count; i++)
    if (!named[rest.items[i]])
      PUSH(ctx, &order, rest.items[i]);
  return equations_solve(ctx, unsolved, &order);
}

static bool suits_own_ends(Context *ctx, const Fa *fa, Ints first) {
  enum { MOST_GOALS = 2 }; // each one means going through the diagram again
  const Solution *unsolved = equations_of(ctx, fa, BY_ELIMINATION_OWN_ENDS);
  if (!unsolved)
    return false;
  for (int i = 0; i < first.count; i++)
    if (unsolved->useful.items[first.items[i]] && !is_removable(unsolved, first.items[i]))
      return false;
  int goals = 0;
  for (int state = 0; state < fa_state_count(fa); state++)
    goals += is_goal(unsolved, state);
  return goals <= MOST_GOALS;
}

Solution *eliminate_either_way(Context *ctx, const Fa *fa, Ints first) {
  Solution *with_new = solve_in_order(ctx, fa, BY_ELIMINATION_NEW_ENDS, first);
  if (!with_new || !suits_own_ends(ctx, fa, first))
    return failed(ctx) ? NULL : with_new;
  Context *trial = TRIAL(ctx, .budget = 4 * SEARCH_WORK);
  Solution *with_own = solve_in_order(trial, fa, BY_ELIMINATION_OWN_ENDS, first);
  bool no_longer = with_own && regex_length(ctx, with_own->answer.last) <=
                                   regex_length(ctx, with_new->answer.last);
  return failed(ctx) ? NULL : no_longer ? with_own : with_new;
}

const Regex *fa_as_regex(Context *ctx, const Fa *fa) {
  const Solution *solution = eliminate_either_way(ctx, fa, (Ints){0});
  return solution ? solution->answer.last : NULL;
}
