// "Your turn" questions whose answer is a few bodies, typed as in a grammar: in any order, with or
// without spaces and the head.
#pragma once

#include "kinds/grammar/grammar.h"
#include "trace/question.h"

typedef struct {
  Ints body;
  const char *why;
} ExplainedBody;

typedef struct {
  int head;
  VEC(ExplainedBody) wanted;   // each with the sentence that follows "a B is missing."
  VEC(Ints) harmless;          // right, but not asked for
  VEC(ExplainedBody) mistakes; // each with the sentence that follows "a B does not belong."
  const char *why_not;         // likewise for any other body
} BodyAnswer;

// Asks nothing, and returns false, if the answer is too long for a phone or its names are too odd.
bool ask_typed_bodies(Trace *trace, Question question, const Grammar *grammar,
                      const BodyAnswer *answer);
