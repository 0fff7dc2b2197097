// Ordering, inventing and taking apart the names of states and symbols.
#pragma once

#include "base/intern.h"

// Alphabetical, but runs of digits by value: q2 before q10.
int name_compare(const char *a, const char *b);
void names_sort(Strings names);
Ints names_in_order(Context *ctx, const Names *names);

// `wanted`, with as many primes as it takes to be new.
const char *name_fresh(Context *ctx, const Names *taken, const char *wanted);

// A, B, ... Z, AA, AB...
const char *name_letters(Context *ctx, int number);

// Reads "q2q3" as q2 then q3. Returns in how many ways that can be done (0, 1, or 2 for more);
// `parts` gets the way that takes long names first.
int names_split(Context *ctx, const Names *names, const char *joined, Ints *parts);

// The one name that `typo` plainly stands for (qo for q0, Q1 for q1), or NULL.
const char *names_lookalike(const Names *names, const char *typo);
