// What the parts of the PDA reader and writer share.
#pragma once

#include "kinds/pda/notation.h"
#include "reading/rule_list.h"

// Drops a number before the rule and a comma or full stop after it, takes ⊢ for the arrow and “or”
// between two pairs, and turns the label form `q0, a, Z / A Z -> q1` into `q0, a, Z -> q1, A Z`.
Tokens in_usual_form(Context *ctx, Tokens line);

// What stands between two spaces. One that is `whole` (quoted, bracketed) is never cut.
typedef struct {
  const char *text;
  Place place;
  bool whole;
} StackWord;

typedef VEC(StackWord) StackWords;

// Leaves out ε and commas.
StackWords stack_words(Context *ctx, Tokens tokens);

typedef struct {
  Names known;
  Names noted; // the words whose cutting has been reported
} StackLexicon;

// First learn the words that are surely symbols, from every string. Then cut the popped strings,
// whose words are symbols unless they are made of others; and then the pushed ones.
void learn_sure_symbols(Context *ctx, StackLexicon *lexicon, StackWords words, bool popped);
Strings cut_stack_words(Context *ctx, StackLexicon *lexicon, StackWords words, bool popped);

// Whether a reader might cut up `name`, one of `symbols`, unless it is quoted.
bool might_be_cut(Context *ctx, const Names *symbols, const char *name, bool popped);

void doubt_pda(Context *ctx, const Pda *pda);
