// Matching the terms of a rule against symbols and states, and filling them in.
#pragma once

#include "kinds/tm/machine/table.h"

typedef struct {
  Context *ctx;
  TmTable *table;
  Names symbol_names;
  // The variables of the rule at hand. Lowering `bound` forgets the latest.
  struct {
    const char *name;
    int symbol;
  } variables[MOST_RULE_VARIABLES];
  int bound;
} Matcher;

// The symbol that a term stands for, added to the table if it is new. A `*` takes from `old`.
int symbol_for(Matcher *matcher, TmTerm term, int old);
bool symbol_matches(Matcher *matcher, TmTerm pattern, int symbol);

// A plain state, with the variables filled in. A `*` keeps what `old` stores in that place.
TmTerm state_for(Matcher *matcher, TmTerm term, TmTerm old);
bool state_matches(Matcher *matcher, TmTerm pattern, TmTerm state); // forgets all variables first

// Of the rules that match, only those with the highest precision apply. It counts named symbols
// first, then variables that must repeat a symbol, then sets, then exceptions.
int64_t rule_precision(Context *ctx, const Tm *tm, const TmRule *rule);
