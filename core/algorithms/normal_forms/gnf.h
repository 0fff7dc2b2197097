// Greibach normal form: every body is one terminal and then only variables. The grammar is cleaned,
// its left recursion is removed, and substitution brings a terminal to the front of every body
// (rewriting.h). Terminals further in get variables to stand for them. Exponential at worst.
#pragma once

#include "algorithms/normal_forms/cleanup.h"
#include "algorithms/normal_forms/rewriting.h"

typedef struct {
  RewritingNames names;   // numbered names go by way of Chomsky normal form
  const Cleanup *cleanup; // NULL if the given grammar is in the form
  const Grammar *chomsky; // with numbered names
  Ints borrowed;          // its rules C → a whose heads, having no other, stand for that terminal
  const Rewriting *rewriting; // NULL if the cleaned grammar is in the form
  const Grammar *leading;     // its result, in which terminals lead
  Ints inner;                 // the terminals further in...
  Ints stand_ins;             // ...and the variables that replace them
  const Grammar *result;      // for the language without the empty word
} Greibach;

// NULL if the call fails.
Greibach *greibach_form(Context *ctx, const Grammar *grammar, RewritingNames names);

// Without steps, by a route that stays polynomial, and without useless rules. As after clean_up(),
// some variables may have no rules, and the start has none if no word but the empty one is left.
const Grammar *grammar_as_gnf(Context *ctx, const Grammar *grammar);
