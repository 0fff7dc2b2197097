// The generating and the nullable variables, which are found in the same way: a variable joins the
// set once one of its bodies holds nothing that is still in doubt. A round uses only what earlier
// rounds found. Each rule counts its doubts, so all rounds together take linear time.
#pragma once

#include "grammar/grammar.h"
#include "trace/panels.h"
#include "trace/question.h"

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

static inline bool is_found(const Growth *rounds, int symbol) {
  return is_variable(symbol) ? rounds->round_of[variable_of(symbol)] > 0
                             : rounds->goal == GOAL_ANY_WORD;
}

// Fills `working` round by round. `rules` already shows the grammar, and its heads gain a note.
// Returns the number of the first line left free.
int narrate_rounds(Panel rules, Panel working, const Growth *rounds);

// Why the variable is in the finished set, or is not: a rich sentence without its full stop.
const char *membership_text(Context *ctx, const Growth *rounds, int variable);
