// The operations on context-free languages, and their narrators.
#pragma once

#include "algorithms/grammars/combine.h"
#include "kinds/fa/dfa.h"
#include "kinds/pda/pda.h"
#include "trace/trace.h"

// `given` says, for each operand, what it was made from ("a PDA"), or is NULL for a grammar.
void narrate_joining(Trace *trace, const Joining *joining, const char *const *given);
void narrate_mirroring(Trace *trace, const Grammar *grammar, const Grammar *reversed,
                       const char *given);

// A context-free language cut down by a regular one: the PDA runs a DFA alongside its own moves.
// Only pairs of states that the moves lead to are made, whatever the stack may hold.
typedef struct {
  const Pda *pda; // accepts by final state
  const Dfa *dfa;
  const Fa *fa;   // the same, for its names and its diagram
  bool subtract;  // keep the words that the DFA rejects
  Interner pairs; // a state of the result is a state of each
  Pda *result;
} PdaProduct;

// NULL if the call fails.
const PdaProduct *pda_product(Context *ctx, const Pda *pda, const Dfa *dfa, bool subtract);

void narrate_pda_product(Trace *trace, const PdaProduct *product);
