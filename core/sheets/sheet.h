// Checking a student's own working: the first place where it goes wrong, and why.
//
// A checker reads `sheet->text` itself. What it cannot read fails the call with fail_at(); what it
// can read is judged, and any right way of working passes. Adding a method takes a file with its
// checker and a line in one of the two lists of methods.
#pragma once

#include "kinds/kind.h"

typedef struct {
  const char *method;
  Model problem;
  Model second;      // what follows a line "and" in the problem, for methods with two operands
  const char *given; // the text of both
  const char *word;  // the option, as typed
  const char *text;  // the working; `ctx->input` points at it
} Sheet;

typedef enum {
  WORKING_RIGHT,
  WORKING_UNFINISHED, // right so far
  WORKING_WRONG,
} Standing;

typedef struct {
  Standing standing;
  const char *say;  // rich: why it is wrong, what is left to do, or what was checked
  const char *hint; // rich: what belongs there; optional
  Place place;      // in the working; line 0 if no one place can be blamed
  Place gap;        // failing that, the rule beside which a missing one belongs
  bool sampled;     // judged on a sample of words, so the reply has `exact: false`
  int checked_up_to;
  bool has_witness;
  Ints witness;
  bool should_accept; // the right answer has the witness, and the working lacks it
} Finding;

Finding found_right(Context *ctx, const char *pattern, ...) PRINTF_LIKE(2);
Finding found_unfinished(Context *ctx, Place place, const char *pattern, ...) PRINTF_LIKE(3);
Finding found_wrong(Context *ctx, Place place, const char *pattern, ...) PRINTF_LIKE(3);
Finding with_hint(Finding finding, const char *hint);
Finding with_witness(Finding finding, Ints word, bool should_accept);

// The finding means nothing if the context has failed.
typedef Finding Checker(Context *ctx, const Sheet *sheet);

#define METHOD(name, checker, kind) Checker checker;
#include "practice/working/methods.inc"
#undef METHOD

// Reads the `first` input, the problem, into the sheet, and runs the checker of its method.
Finding check_by_method(Context *ctx, const char *first, Sheet sheet);

// Meaningless if the context fails.
void write_finding(Json *facts, Json *feedback, const Finding *finding);
