// From an automaton to an expression, by removing one unknown at a time from a linear system.
//
// Three taught methods are this one computation. The outgoing equation X = aY + bZ + ε lists a
// state's arrows; solving X = LX + M as L*M stars its loop; substituting X bypasses the state.
// Arden's incoming equations are the mirror image. n states take up to n³ products, and the
// expression can grow as 4^n.
#pragma once

#include "algorithms/expressions/simplify.h"
#include "kinds/fa/fa.h"

enum { LIMIT_EXPRESSION_SIZE = 100000 };

typedef enum {
  BY_OUTGOING_EQUATIONS,
  BY_INCOMING_EQUATIONS,
  BY_ELIMINATION_NEW_ENDS, // between a new start state and a new end state
  BY_ELIMINATION_OWN_ENDS, // down to the start and one accepting state, for each of them in turn
} Solving;

// In a diagram, a term is an arrow to the state `unknown`.
typedef struct {
  int unknown;
  const Regex *coefficient;
} Term;

typedef VEC(Term) Terms; // sorted by unknown, and never changed once made

// Two more numbers follow the states'. The constant term is an arrow to the new end state.
static inline int constant_unknown(const Fa *fa) {
  return fa_state_count(fa);
}

static inline int new_start_unknown(const Fa *fa) {
  return fa_state_count(fa) + 1;
}

static inline int row_count(const Fa *fa) {
  return new_start_unknown(fa) + 1;
}

const Regex *coefficient_of(Terms terms, int unknown); // NULL if there is no such term
// A copy with that term set, or left out for NULL.
Terms terms_with(Context *ctx, Terms terms, int unknown, const Regex *coefficient);

// `outer` times `inner`, with `outer` on the side away from the unknown.
const Regex *multiply(Context *ctx, Solving solving, const Regex *outer, const Regex *inner);

typedef enum {
  ACT_TAKE_UP,    // it is the turn of `state`
  ACT_SOLVE,      // its own term goes, and `factor`, the star of that, multiplies the others
  ACT_SUBSTITUTE, // its terms, times `factor`, join those of `row`
  ACT_RETIRE,     // no equation mentions it any more
  ACT_FOCUS,      // own ends: back to `rows`, with `state` as the one accepting state
  ACT_READ_OFF,   // own ends: `rows` hold the start and `state` alone
} ActKind;

typedef struct {
  ActKind kind;
  int state, row;
  const Regex *factor;
  Terms before;      // of `row`
  Terms inner;       // what `factor` multiplies
  VEC(Chain) chains; // the new coefficient for each of `inner`; or the expression read off
  const Terms *rows;
} Act;

typedef struct {
  const Fa *fa;
  Solving solving;
  const bool *reachable;
  Bools useful;            // on a path from the start to an accepting state
  const Terms *first_rows; // over the useful states
  Ints order;              // as it was followed
  VEC(Act) acts;
  Regexes summands; // one for each accepting state, where the method adds them up
  Chain answer;
} Solution;

// The equations alone, with no acts yet. NULL if the call fails.
Solution *equations_of(Context *ctx, const Fa *fa, Solving solving);

bool is_goal(const Solution *solution, int state); // useful and accepting
// Whether the answer is read from this state's equation, which must then be kept up to date.
bool is_wanted(const Solution *solution, int state);
// Whether the method ever takes up this state.
bool is_removable(const Solution *solution, int state);

// Works a copy of `unsolved`. `order` lists every removable state; without one, each turn takes
// the state whose removal adds least, which suits every method but elimination with own ends.
Solution *equations_solve(Context *ctx, const Solution *unsolved, const Ints *order);
