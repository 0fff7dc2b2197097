// A question answered with one tap: the right answer among the slips that students make.
#pragma once

#include "trace/question.h"

typedef struct {
  const char *label;
  const char *why; // what is wrong with it; NULL for the right one
} Candidate;

typedef VEC(Candidate) Candidates;

// The right one goes in first. A slip that reads like an earlier candidate is left out, and so is
// any beyond the fourth, so add the most telling ones first.
void candidates_add(Context *ctx, Candidates *candidates, const char *label, const char *why);

// Shows them in an order that varies from step to step. Asks nothing if there is only one.
void ask_candidates(Trace *trace, Question question, Candidates candidates);
