// A grammar for a PDA. The variable (p,X,q) derives what the PDA can read while it goes from p to
// q and gets rid of the X on top of its stack.
//
// The textbook writes a rule for every choice of states and then cleans up. Here the triples that
// derive a word are found first, by growing each move's chain of triples from the left, and rules
// are written only for those that the start reaches. With m moves and n states: up to m·n² steps.
#pragma once

#include "kinds/grammar/grammar.h"
#include "kinds/pda/pda.h"

typedef struct {
  int from, top, to;
} Triple;

typedef struct {
  const Pda *pda;
  Grammar *grammar;
  Interner triples; // variable 0 is the start, and variable v is triple v - 1
  Ints move_of;     // for each rule; -1 for those of the start
} TripleGrammar;

// Any PDA's grammar, without useless variables.
const Grammar *pda_as_grammar(Context *ctx, const Pda *pda);

// These take a PDA from pda_shaped().
TripleGrammar *useful_triples(Context *ctx, const Pda *pda);
TripleGrammar *all_triples(Context *ctx, const Pda *pda);
int64_t all_triples_rule_count(const Pda *pda);

Triple triple_of(const TripleGrammar *made, int variable);
int triple_variable(const TripleGrammar *made, Triple triple); // -1 if absent

// The grammar of `made`, with the letters A, B... for the triples that `useful` has too.
Grammar *triples_lettered(Context *ctx, const TripleGrammar *made, const TripleGrammar *useful);
