// All the rules of one move, written once with letters for the states that may be anything:
// (p,X,s) → a (q,Y,r) (r,Z,s). The move pops exactly one symbol.
#pragma once

#include "kinds/pda/pda.h"
#include "trace/trace.h"

typedef struct {
  const char *rule;
  Strings unknowns; // one per symbol pushed
} RulePattern;

RulePattern rule_pattern(Context *ctx, const Pda *pda, int move);

// Asks for the pattern, among the usual slips.
void ask_rule_pattern(Trace *trace, const Pda *pda, int move, Item subject);
