// What a working says of each pair of states.
#pragma once

#include "methods/finite/minimize/merging/sheet.h"

typedef enum { PAIR_UNSEEN, PAIR_OPEN, PAIR_EQUIVALENT, PAIR_MARKED } Claim;

typedef struct {
  Claim claim;
  Place place;
} Entry;

typedef struct {
  Merging *m;
  Entry *entries;
  bool *mentioned;   // the states that the working takes in
  bool lists_open;   // it ends with the pairs that are left, so all the others count as marked
  bool zero_is_open; // and not the number of the first pass
  Finding fault;
} Pairs;

static inline Entry *entry_of(const Pairs *t, int p, int q) {
  return &t->entries[(p > q ? p : q) * fa_state_count(t->m->fa) + (p > q ? q : p)];
}

// Fills the entries, and `fault` at the first claim that is false.
void read_pairs(Pairs *t);
