// A worked solution with one mistake: its steps, and the claims that they make. docs/slips.md has
// the format.
#pragma once

#include "sheets/sheet.h"

typedef struct {
  const char *text;
  Place place;
} Claim;

typedef struct {
  Text say;    // rich
  Text shown;  // its indented lines
  Place place; // of its first line
  VEC(Claim) claims;
} SolutionStep;

typedef struct {
  VEC(SolutionStep) steps; // the first is the task, which cannot be the slip
  Text moral;              // rich
  Text working;            // all the indented lines, each on the line that it was written on
} Solution;

Solution read_solution(Context *ctx, const char *text);

// WORKING_WRONG, with a counterexample, if the claim is false. A claim that cannot be read, or that
// speaks of nothing, fails the call.
Finding check_claim(Context *ctx, const char *claim, const char *problem, const char *shown);
