// What the operations on languages share: union, intersection, difference, complement, concat,
// star and reverse.
#pragma once

#include "methods/call.h"

#define SHOW_OPTION                                                                                \
  {                                                                                                \
    .name = "show", .label = "Work with",                                                          \
    .choices = {{"machines", "machines"}, {"words", "lists of words"}},                            \
  }

// Regular inputs give an automaton. Union, concat, star and reverse give a grammar if all inputs
// are grammars, or if one is not regular. A context-free language with or less a regular one
// gives a PDA.
void call_combine(Call *call, LanguageOperator kind);
