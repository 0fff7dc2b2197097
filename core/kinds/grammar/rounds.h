// The generating and the nullable variables, which are found in the same way: a variable joins the
// set once one of its bodies holds nothing that is still in doubt. A round uses only what earlier
// rounds found. Each rule counts its doubts, so all rounds together take linear time.
#pragma once

#include "kinds/grammar/grammar.h"

typedef enum { GOAL_ANY_WORD, GOAL_EMPTY_WORD } Goal;

typedef struct {
  const Grammar *grammar;
  Goal goal;
  Ints found;    // round by round
  Ints members;  // the same, sorted
  int *round_of; // for each variable, from 1; 0 if it never joins
  int *reason;   // for each member, the rule that let it in
} Growth;

Growth find_in_rounds(Context *ctx, const Grammar *grammar, Goal goal);
// The same less `members`, and free of charge: for callers that run it once for each of many words.
Growth grow_in_rounds(Context *ctx, const Grammar *grammar, Goal goal);

// For each variable, whether it derives some word.
bool *grammar_generating(Context *ctx, const Grammar *grammar);

static inline bool is_found(const Growth *rounds, int symbol) {
  return is_variable(symbol) ? rounds->round_of[variable_of(symbol)] > 0
                             : rounds->goal == GOAL_ANY_WORD;
}
