#include "algorithms/normal_forms/left_corners.h"

#include "algorithms/normal_forms/rewriting.h"

// The variable at `at` in the body of `rule` has only nullable symbols before it.
typedef struct {
  int rule, at, variable;
  bool alone; // and after it
} Corner;

typedef VEC(Corner) Corners;

// For each head. `nullable` is 0 for the variables that are not.
static Corners *corners_of(Context *ctx, const Grammar *grammar, const int *nullable) {
  Corners *corners = NEW_ARRAY(ctx, Corners, grammar_variable_count(grammar));
  for (int rule = 0; rule < grammar->rules.count && !failed(ctx); rule++) {
    Ints body = rule_body(grammar, rule);
    int last_solid = body.count - 1;
    while (last_solid >= 0 && is_variable(body.items[last_solid]) &&
           nullable[variable_of(body.items[last_solid])])
      last_solid--;
    for (int at = 0; at < body.count && is_variable(body.items[at]) && spend(ctx, 1); at++) {
      int variable = variable_of(body.items[at]);
      PUSH(ctx, &corners[grammar->rules.items[rule].head],
           (Corner){rule, at, variable, at >= last_solid});
      if (!nullable[variable])
        break;
    }
  }
  return corners;
}

typedef struct {
  Context *ctx;
  const Corners *corners;
  Ints found;
  int *search_of; // for each variable, the last search that found it
  int search;
} Search;

static Search search_new(Context *ctx, const Grammar *grammar, const int *nullable) {
  return (Search){.ctx = ctx,
                  .corners = corners_of(ctx, grammar, nullable),
                  .search_of = NEW_ARRAY(ctx, int, grammar_variable_count(grammar))};
}

// Finds `from` and all its left corners. Gives one that leads back to `from`, or NULL; a hidden one
// if there is one. With `only_alone` it stops as soon as it has any.
static const Corner *search_from(Search *s, int from, bool only_alone) {
  const Corner *back = NULL;
  s->found.count = 0;
  PUSH(s->ctx, &s->found, from);
  s->search_of[from] = ++s->search;
  for (int i = 0; i < s->found.count && !(only_alone && back); i++) {
    Corners corners = s->corners[s->found.items[i]];
    for (int k = 0; k < corners.count && spend(s->ctx, 1); k++) {
      const Corner *corner = &corners.items[k];
      if (only_alone && !corner->alone)
        continue;
      if (corner->variable == from && (!back || (corner->at && !back->at)))
        back = corner;
      if (s->search_of[corner->variable] != s->search)
        PUSH(s->ctx, &s->found, corner->variable);
      s->search_of[corner->variable] = s->search;
    }
  }
  return back;
}

LeftRecursion find_left_recursion(Context *ctx, const Grammar *grammar) {
  LeftRecursion faults = {-1, -1, -1};
  const int *nullable = find_in_rounds(ctx, grammar, GOAL_EMPTY_WORD).round_of;
  if (failed(ctx))
    return faults;
  Search search = search_new(ctx, grammar, nullable);
  for (int variable = 0; variable < grammar_variable_count(grammar) && !failed(ctx); variable++) {
    const Corner *back = search_from(&search, variable, false);
    if (!back)
      continue;
    if (faults.recursive < 0)
      faults.recursive = back->rule;
    if (faults.hidden < 0 && back->at)
      faults.hidden = back->rule;
    if (faults.cyclic < 0 && (back = search_from(&search, variable, true)))
      faults.cyclic = back->rule;
  }
  return faults;
}

Ints cyclic_variables(Context *ctx, const Growth *nullable) {
  Search search = search_new(ctx, nullable->grammar, nullable->round_of);
  Ints cyclic = {0};
  for (int variable = 0; variable < grammar_variable_count(nullable->grammar); variable++)
    if (search_from(&search, variable, true))
      PUSH(ctx, &cyclic, variable);
  return cyclic;
}

// `rest[B]` is the variable for what is left of `goal` once a B at its front has been read, or -1.
// Each rule C → Y γ of a left corner then says: after Y comes γ, and then the rest after C.
static void add_climbs(Context *ctx, Grammar *result, int goal, const int *rest, Production rule) {
  int leading = leading_variable(rule.body);
  int head = leading < 0 ? goal : rest[leading];
  Ints body = leading < 0 ? rule.body : body_tail(rule.body);
  if (rule.head == goal)
    grammar_add_rule(ctx, result, head, body);
  if (rest[rule.head] >= 0)
    grammar_add_rule(ctx, result, head,
                     ints_joined(ctx, body, ints_of(ctx, variable_symbol(rest[rule.head]))));
}

// The others only ever lead bodies, so the result has no use for them.
static bool *needed_variables(Context *ctx, const Grammar *grammar) {
  bool *needed = NEW_ARRAY(ctx, bool, grammar_variable_count(grammar));
  needed[grammar->start] = true;
  for (int rule = 0; rule < grammar->rules.count; rule++) {
    Ints body = rule_body(grammar, rule);
    for (int at = 1; at < body.count; at++)
      if (is_variable(body.items[at]))
        needed[variable_of(body.items[at])] = true;
  }
  return needed;
}

Grammar *grammar_by_left_corners(Context *ctx, const Grammar *grammar) {
  int count = grammar_variable_count(grammar);
  Grammar *result = grammar_with_variables_of(ctx, grammar);
  Search search = search_new(ctx, grammar, NEW_ARRAY(ctx, int, count));
  const bool *needed = needed_variables(ctx, grammar);
  int *rest = NEW_ARRAY(ctx, int, count);
  for (int goal = 0; goal < count && !failed(ctx); goal++) {
    if (!needed[goal])
      continue;
    bool recursive = search_from(&search, goal, false);
    for (int i = 0; i < search.found.count && !failed(ctx); i++)
      rest[search.found.items[i]] =
          i || recursive ? grammar_numbered_variable(ctx, result, "R") : -1;
    for (int i = 0; i < search.found.count; i++) {
      Ints rules = grammar_rules_of(grammar, search.found.items[i]);
      for (int k = 0; k < rules.count && !failed(ctx); k++)
        add_climbs(ctx, result, goal, rest, grammar->rules.items[rules.items[k]]);
    }
  }
  return failed(ctx) ? NULL : result;
}
