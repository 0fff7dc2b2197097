#include "kinds/grammar/rounds.h"

static void join_once(Context *ctx, Growth *rounds, int rule, int round) {
  int head = rounds->grammar->rules.items[rule].head;
  if (rounds->round_of[head])
    return;
  rounds->round_of[head] = round;
  rounds->reason[head] = rule;
  PUSH(ctx, &rounds->found, head);
}

Growth grow_in_rounds(Context *ctx, const Grammar *grammar, Goal goal) {
  int count = grammar_variable_count(grammar);
  Growth rounds = {.grammar = grammar,
                   .goal = goal,
                   .round_of = NEW_ARRAY(ctx, int, count),
                   .reason = NEW_ARRAY(ctx, int, count)};
  Ints *uses = NEW_ARRAY(ctx, Ints, count);
  int *doubts = NEW_ARRAY(ctx, int, grammar->rules.count);
  for (int rule = 0; rule < grammar->rules.count; rule++) {
    Ints body = grammar->rules.items[rule].body;
    for (int at = 0; at < body.count; at++) {
      if (is_variable(body.items[at]))
        PUSH(ctx, &uses[variable_of(body.items[at])], rule);
      doubts[rule] += is_variable(body.items[at]) || goal == GOAL_EMPTY_WORD;
    }
    if (!doubts[rule])
      join_once(ctx, &rounds, rule, 1);
  }
  for (int i = 0; i < rounds.found.count; i++) {
    int variable = rounds.found.items[i];
    for (int u = 0; u < uses[variable].count; u++)
      if (!--doubts[uses[variable].items[u]])
        join_once(ctx, &rounds, uses[variable].items[u], rounds.round_of[variable] + 1);
  }
  return rounds;
}

Growth find_in_rounds(Context *ctx, const Grammar *grammar, Goal goal) {
  Growth rounds = grow_in_rounds(ctx, grammar, goal);
  rounds.members = ints_copy(ctx, rounds.found);
  ints_sort(rounds.members);
  spend(ctx, grammar->rules.count + grammar_variable_count(grammar));
  return rounds;
}

bool *grammar_generating(Context *ctx, const Grammar *grammar) {
  Ints found = grow_in_rounds(ctx, grammar, GOAL_ANY_WORD).found;
  bool *generating = NEW_ARRAY(ctx, bool, grammar_variable_count(grammar));
  for (int i = 0; i < found.count; i++)
    generating[found.items[i]] = true;
  spend(ctx, grammar->rules.count);
  return generating;
}
