// The verdict on a whole answer to a design exercise, whatever kind of model it is.
#pragma once

#include "kinds/fa/fa.h"
#include "kinds/regex/regex.h"
#include "languages/language.h"

// In the order of the choices of the options `build` and `acceptBy`.
typedef enum {
  BUILD_ANY,
  BUILD_DFA,
  BUILD_NFA,
  BUILD_REGEX,
  BUILD_GRAMMAR,
  BUILD_PDA,
  BUILD_CNF,
  BUILD_GNF,
  BUILD_TM
} Build;
typedef enum { ACCEPT_EITHER_WAY, ACCEPT_BY_FINAL_STATE, ACCEPT_BY_EMPTY_STACK } AcceptBy;

typedef struct {
  Build build;
  AcceptBy accept_by;
  bool linear;             // a grammar must be right-linear or left-linear
  bool least;              // a DFA must be minimal, and an expression within `room`
  int room;                // in symbols and stars; 0 for no limit
  bool without_empty_word; // the reference has it, and this answer is excused from having it
} Task;

typedef struct {
  const char *text;  // rich; NULL for no hint
  const char *state; // the plain name of the student's state that it points at, or NULL
} Hint;

typedef struct {
  bool exact;        // the verdict is certain, not drawn from a sample of words
  int checked_up_to; // if it is not: the length up to which all words were compared
  bool wrong_kind, wrong_language;
  bool undecided; // nothing was shown to be wrong, but a word that matters could not be decided
  Ints witness;   // for a wrong language, the first word that it gets wrong
  bool should_accept;
  int states, minimal_states; // for a right DFA, else 0
  const char *say;            // rich
  Hint hint;
} Grade;

static inline bool grade_is_correct(const Grade *grade) {
  return !grade->wrong_kind && !grade->wrong_language && !grade->undecided;
}

// Why the answer is not the kind of thing that was asked for; `say` is NULL if it is.
typedef struct {
  const char *say;
  Hint hint;
} KindFault;

// How long an expression is: its symbols, ε and ∅ among them, and its stars and powers.
int written_size(const Regex *regex);

KindFault kind_fault(Context *ctx, Task task, Model answer);

bool counts_as_dfa(Build build, Model answer);
Wording wording_of(Build build, Model answer); // its kind's, but a DFA or NFA is called so

// Completes a grade that knows about its language with what is wrong, if anything is, and returns
// whether. A wrong kind gets its hint here, and `consolation` if that is the only fault.
bool tell_faults(Context *ctx, Task task, Model answer, const char *consolation, Grade *grade);
// A sentence, after a space, for an answer that passes without the empty word; else "".
const char *empty_word_remark(Context *ctx, Task task);
const char *proof_text(Context *ctx, Task task, Wording wording); // of a pass that is certain

// These are meaningless if the call fails. The first is exact; `fa` is the answer as an automaton.
Grade grade_regular(Context *ctx, Task task, Model answer, const Fa *fa, const Fa *reference);
Grade grade_context_free(Context *ctx, Task task, Language answer, Language reference);

void write_grade(Json *facts, Json *feedback, const Grade *grade);
