// Grading a Turing machine, by running it beside the reference. No test can be complete, so only a
// wrong verdict is certain, and not even that if the machine merely had not halted yet.
#pragma once

#include "algorithms/turing/search.h"
#include "languages/grading/grade.h"

typedef struct {
  const Tm *reference; // NULL if the language is given as...
  Language language;   // ...a grammar, a PDA or anything regular
  // The reference's final tape is the answer, for each input that it accepts. If it has no
  // accepting state, for each on which it halts.
  bool is_function;
  const Fa *domain; // only these inputs count; NULL for all
} TmTask;

typedef enum { FAILURE_NONE, FAILURE_WRONG, FAILURE_LOOPS, FAILURE_UNDECIDED } TmFailure;

typedef struct {
  Grade grade;
  int tested;
  TmFailure failure;
  // On the witness:
  TmOutcome outcome;
  Ints input;                    // in the symbols of the outcome's table
  const char *expected, *actual; // for a function, the tapes; plain
  const char *blank;             // how those two spell it
} TmGrade;

// Meaningless if the call fails.
TmGrade grade_tm(Context *ctx, const TmTask *task, const Tm *answer);

// The table whose `input` is the call's alphabet, and a word in the symbols of such a table.
const TmTable *table_for_alphabet(Context *ctx, const Tm *tm);
Ints on_tape(Context *ctx, const TmTable *table, Ints word);

void tell_tm_grade(Context *ctx, const TmTask *task, TmGrade *grade); // its `say` and `hint`
void write_tm_grade(Json *facts, Json *feedback, const TmGrade *grade);
