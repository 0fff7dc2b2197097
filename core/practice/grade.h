// The verdict on a whole answer to a design exercise, whatever kind of model it is.
#pragma once

#include "notation/model.h"
#include "trace/trace.h"

// In the order of the choices of the option `build`.
typedef enum { BUILD_ANY, BUILD_DFA, BUILD_NFA, BUILD_REGEX, BUILD_GRAMMAR } Build;

typedef struct {
  const char *text;  // rich; NULL for no hint
  const char *state; // the plain name of the student's state that it points at, or NULL
} Hint;

typedef struct {
  bool exact; // the verdict is certain, not drawn from a sample of words
  bool wrong_kind, wrong_language;
  Ints witness; // for a wrong language, the first word that it gets wrong
  bool should_accept;
  int states, minimal_states; // for a right DFA, else 0
  const char *say;            // rich
  Hint hint;
} Grade;

static inline bool grade_is_correct(const Grade *grade) {
  return !grade->wrong_kind && !grade->wrong_language;
}

// Why the answer is not the kind of thing that was asked for; `say` is NULL if it is.
typedef struct {
  const char *say;
  Hint hint;
} KindFault;

KindFault kind_fault(Context *ctx, Build build, Model answer);

// Exact. `fa` is the answer as an automaton. Meaningless if the call fails.
Grade grade_regular(Context *ctx, Build build, Model answer, const Fa *fa, const Fa *reference);

void write_grade(Json *facts, Json *feedback, const Grade *grade);

void narrate_grade(Trace *trace, const Grade *grade, Model answer);
