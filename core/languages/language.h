// A context-free language, however it was given.
#pragma once

#include "kinds/grammar/grammar.h"
#include "kinds/kind.h"

typedef struct {
  Model given;
  const Grammar *grammar;  // for the same language
  bool without_empty_word; // the language is the grammar's, less the empty word
} Language;

// Exact. A PDA is run as it stands, so its grammar plays no part. False if the call fails.
bool language_has(Context *ctx, Language language, Ints word);
