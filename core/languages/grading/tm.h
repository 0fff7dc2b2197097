// Grading a Turing machine, by running it beside the reference. No test can be complete, so only a
// wrong verdict is certain, and a run or a search that did not finish is never taken for one.
#pragma once

#include "languages/grading/grade.h"
#include "languages/grading/tm_runner.h"

typedef struct {
  const Tm *reference; // NULL if the language is given as...
  Language language;   // ...a grammar, a PDA or anything regular
  // The reference's final tape is the answer, for each input that it accepts. If it has no
  // accepting state, for each on which it halts.
  bool is_function;
  const Fa *domain; // only these inputs count; NULL for all
  bool skips_empty_word;
} TmTask;

typedef enum { FAILURE_NONE, FAILURE_WRONG, FAILURE_LOOPS, FAILURE_UNDECIDED } TmFailure;

typedef struct {
  Grade grade;
  int tested;
  int unfinished; // long inputs that were passed over, as the answer's run or search did not finish
  TmFailure failure;
  // On the witness, or on the input that is undecided:
  TmOutcome outcome;
  Ints input; // in the symbols of the outcome's table
  bool is_function, has_actual;
  Strings expected, actual, rival; // a function's outputs
  const char *blank;               // how they spell it
} TmGrade;

// Meaningless if the call fails.
TmGrade grade_tm(Context *ctx, const TmTask *task, const Tm *answer);

// The table whose `input` is the call's alphabet, and a word in the symbols of such a table.
const TmTable *table_for_alphabet(Context *ctx, const Tm *tm);
Ints on_tape(Context *ctx, const TmTable *table, Ints word);

void tell_tm_grade(Context *ctx, const TmTask *task, TmGrade *grade); // its `say` and `hint`
void write_tm_grade(Json *facts, Json *feedback, const TmGrade *grade);
