// What the narrators of equations and of elimination share. All texts are rich.
#pragma once

#include "algorithms/expressions/equations.h"
#include "kinds/regex/panels.h"
#include "trace/question.h"

// How many characters of an expression each place has room for.
enum { ROOM_IN_SENTENCE = 36, ROOM_ON_ARROW = 48, ROOM_IN_LINE = 240 };

// The expression, with its middle left out if it does not fit.
const char *regex_in_line(Context *ctx, const Regex *regex);
const char *regex_briefly(Context *ctx, const Regex *regex); // for a sentence

// The panel that holds the chains of aligned equals signs.
typedef struct {
  Panel panel;
  int count;
} Working;

Working working_new(Trace *trace);
// Starts a chain for `name`, or carries one on for NULL.
void working_add(Working *working, const char *name, const char *text, const char *note);
void working_add_links(Working *working, Chain chain, int from, int to);

// How many links at the head of a chain belong to the step that made the expression...
int routine_links(Chain chain);
// ...and the expression after them.
const Regex *plain_form(Chain chain);
// A sentence for the other links, which names their identities. NULL if there are none.
const char *tidying_text(Context *ctx, Chain chain);

// What a student gets by a usual slip, and what to tell them.
typedef struct {
  const Regex *result;
  const char *advice;
} Slip;

typedef VEC(Slip) Slips;

// Takes any expression with the language of `right`. Asks nothing if that is too long to type.
void ask_expression(Trace *trace, Question question, const Regex *right, Slips slips);
// For the new coefficient or label that the act's inner term `index` leads to.
void ask_product(Trace *trace, Question question, Solving solving, const Act *act, int index);

// Asks for the states that no accepted word passes through, and says why they go. NULL if there
// are none. `states` has a choice per state.
const char *tell_useless(Panel diagram, const Solution *solution, Choices *states);

// Ends the walkthrough of an automaton that accepts nothing, and returns whether it is one.
bool tell_if_empty(Working *working, const Solution *solution);
// The last identities, if any, and the answer in full.
void tell_answer(Working *working, const Solution *solution);

// What the equations call each state's unknown; plain.
Strings unknown_names(Context *ctx, const Fa *fa, Solving solving);

void narrate_equations(Trace *trace, const Solution *solution);
void narrate_elimination(Trace *trace, const Solution *solution);
