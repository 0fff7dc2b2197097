// Which stack symbols a PDA's text means, when it may run them together: ZZ0 for Z Z0.
#pragma once

#include "base/intern.h"
#include "reading/tokens.h"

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
