// What the two ways to minimise share: the problem's classes, and the minimal DFA that may follow
// the rounds or the table of pairs.
#pragma once

#include "kinds/fa/fa.h"
#include "sheets/sheet.h"

typedef struct {
  Context *ctx;
  const Fa *fa;      // complete: the problem's states, and then a trap if it lacks moves
  int own_states;    // without that trap
  Ints classes;      // of each state
  bool *needed;      // the states that a working must mention: those reached, less dead ends
  Roster states;     // without it too
  TokenLines search; // the lines before the DFA
  bool has_dfa;
} Merging;

// Says nothing if it finds no fault and nothing left to do.
typedef Finding SearchChecker(Merging *merging);

Finding check_merging(Context *ctx, const Sheet *sheet, SearchChecker *check_search);

// These take the usual names for the added trap.
int merging_state(Merging *merging, Tokens term);                 // -1 if the term is no state
bool merging_set(Merging *merging, Tokens tokens, Ints *members); // fails the call if it is no set
bool merging_is_word(Merging *merging, Tokens term); // of a sentence, and not a mistyped state
bool merging_is_move(Merging *merging, Tokens line); // it begins like "δ(p, a)"
int merging_target(const Merging *merging, int state, int symbol);

// Adds the first word that tells two states of different classes apart.
Finding tell_apart(Merging *merging, Finding finding, int p, int q);
const char *alike_text(Merging *merging, int p, int q);
// "p accepts and q does not"
const char *one_accepts_text(Merging *merging, int p, int q);
