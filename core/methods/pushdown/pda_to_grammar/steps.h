// What the narrators of the construction by triples share.
#pragma once

#include "algorithms/pushdown/shape.h"
#include "algorithms/pushdown/triples.h"
#include "trace/trace.h"

typedef struct {
  Context *ctx;
  Trace *trace;
  const Pda *pda;
  const TripleGrammar *useful, *shown;
  const Grammar *grammar; // that of `shown`
  Panel diagram, rules;
  bool *has_line, *is_gone, *is_struck; // for each variable, each variable, each rule
} TripleTelling;

// Strikes out of the full grammar the triples that derive no word, and then those out of reach.
void tell_triples_cleanup(TripleTelling *t);

const char *triple_text(Context *ctx, const Pda *pda, const char *begin, int top, const char *end);

// All the rules of one move, written once with letters for the states that may be anything:
// (p,X,s) → a (q,Y,r) (r,Z,s). The move pops exactly one symbol.
typedef struct {
  const char *rule;
  Strings unknowns; // one per symbol pushed
} RulePattern;

RulePattern rule_pattern(Context *ctx, const Pda *pda, int move);

// Asks for the pattern, among the usual slips.
void ask_rule_pattern(Trace *trace, const Pda *pda, int move, Item subject);

// A step and a diagram for each stage, the given PDA's included. Returns the last diagram.
Panel narrate_shaping(Trace *trace, const Shaping *shaping);

void narrate_triples(Trace *trace, const Shaping *shaping, const TripleGrammar *useful,
                     bool lettered);
