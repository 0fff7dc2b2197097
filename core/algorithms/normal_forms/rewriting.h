// Rewriting a grammar a line at a time by two lemmas, neither of which changes the language:
//
//   substitution   A → B γ, where B → δ1 | δ2, becomes A → δ1 γ | δ2 γ
//   unrolling      A → A α | β becomes A → β | β A' and A' → α | α A'
//
// Forwards, in an order of the variables, they remove left recursion. Substitution backwards then
// puts a terminal at the front of every body. Both passes can take exponential time and space.
#pragma once

#include "kinds/grammar/grammar.h"

typedef enum { NAMES_KEPT, NAMES_NUMBERED } RewritingNames; // A and A', or A1 and X
typedef enum { UNTIL_NO_LEFT_RECURSION, UNTIL_TERMINALS_LEAD } RewritingGoal;

typedef VEC(Ints) Bodies;

// One use of a lemma. A line is a list of rules of the pool.
typedef struct {
  int head;
  int leading; // the variable taken from the front of bodies; the head itself in an unrolling
  int fresh;   // an unrolling's new variable; -1 if it has no β, and in a substitution
  Ints before, after;
  Ints other;           // the line of `leading` in a substitution, or of `fresh`
  Bodies alphas, betas; // of an unrolling
} Rewrite;

typedef struct {
  const Grammar *first; // the grammar given, with its variables numbered as they are listed
  Ints listed;          // for each of them, its number in the grammar given
  bool reversed;        // the listed order made too many rules, so they were taken last to first
  Grammar *pool;        // every rule there ever was; new variables follow those of `first`
  VEC(Ints) lines;      // each variable's rules now
  VEC(Rewrite) log;
  int forward_count; // how much of the log is the forward pass
} Rewriting;

// No variable may derive itself, alone or behind nullable symbols. For terminals to lead there
// must be no empty or unit rules at all. NULL on failure.
Rewriting *rewrite_grammar(Context *ctx, const Grammar *grammar, RewritingNames names,
                           RewritingGoal goal);
// In the listed order or not at all: NULL, without an error, if it makes more than `most_rules`.
Rewriting *rewrite_if_small(Context *ctx, const Grammar *grammar, int most_rules);

Grammar *rewriting_result(Context *ctx, const Rewriting *rewriting);

// A variable's place in the order, from 0; equally, the variable at a place.
static inline int rewriting_place(const Rewriting *rewriting, int variable) {
  return rewriting->reversed ? rewriting->listed.count - 1 - variable : variable;
}

// -1 if the body is empty or starts with a terminal.
static inline int leading_variable(Ints body) {
  return body.count && is_variable(body.items[0]) ? variable_of(body.items[0]) : -1;
}

static inline Ints body_tail(Ints body) {
  return (Ints){body.items + 1, body.count - 1, body.count - 1};
}
