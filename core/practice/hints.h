// Hints for an answer whose language is wrong. Each states something that was checked, and none
// gives the reference away. They mean nothing if the context fails.
#pragma once

#include "practice/grade.h"

typedef struct {
  const Fa *fa; // the answer as an automaton
  const Fa *reference;
  Ints witness; // the first word on which they differ
  bool should_accept;
} Mistake;

// Points at one of the student's states.
Hint automaton_hint(Context *ctx, const Mistake *mistake);

// For an answer without states. `noun` is "expression" or "grammar"; `regex` may be NULL.
Hint description_hint(Context *ctx, const Mistake *mistake, const char *noun, const Regex *regex);
