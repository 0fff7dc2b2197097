// A PDA for a grammar. It has one state and accepts by empty stack; the stack holds what a leftmost
// derivation has yet to turn into input. Linear in the size of the grammar.
#pragma once

#include "kinds/grammar/grammar.h"
#include "kinds/pda/pda.h"

typedef struct {
  const Grammar *grammar; // move r comes from its rule r; further moves match its terminals
  Pda *pda;
  const Grammar *normal; // the Greibach normal form; NULL for expand and match
} GrammarPda;

// Expand and match, for any grammar.
GrammarPda *pda_by_expanding(Context *ctx, const Grammar *grammar);
const Pda *grammar_as_pda(Context *ctx, const Grammar *grammar);

// Through Greibach normal form: a move reads the terminal that its body begins with. If the
// language has the empty word, `grammar` is that form and then S0 → S | ε, for a new start S0.
GrammarPda *pda_through_gnf(Context *ctx, const Grammar *grammar);
