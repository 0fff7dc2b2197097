// Chomsky normal form: every body is one terminal or two variables. In a cleaned grammar, terminals
// inside longer bodies get variables to stand in for them, and long bodies are cut into pairs.
// New variables that would mean the same are shared. Linear in the size of the cleaned grammar.
#pragma once

#include "kinds/grammar/grammar.h"

typedef enum {
  // All terminals first, as X_a. Then S → A B C becomes S → A S1 and S1 → B C.
  CNF_BY_TAILS,
  // A rule at a time, with D1, D2... in order of need: S → A B C becomes S → D1 C and D1 → A B.
  CNF_BY_PAIRS,
} CnfStyle;

// What became of one rule of the cleaned grammar.
typedef struct {
  Ints named;     // its body with variables standing in for the terminals
  Ints body;      // as it ends up
  Ints stand_ins; // the variables first made for its terminals
  Ints pieces;    // and for cutting it up
} Mending;

typedef struct {
  CnfStyle style;
  const Grammar *cleaned;
  Mending *mendings; // for each of its rules
  Grammar *result;   // old variables keep their numbers; each new one has exactly one rule
} Cnf;

// NULL if the call fails.
Cnf *chomsky_form(Context *ctx, const Grammar *cleaned, CnfStyle style);
// Any grammar, without steps, for its language without the empty word. As after clean_up(), some
// variables may have no rules, and the start has none if no word is left.
const Grammar *grammar_as_cnf(Context *ctx, const Grammar *grammar);
