// Warns of texts that read as a grammar, but probably not as the one that was meant.
#pragma once

#include "grammar/grammar.h"
#include "notation/grammar_scan.h"

// Signs and words that some course writes for ε, but that could also be meant as symbols.
bool resembles_empty_word(const char *name);

void doubt_grammar(Context *ctx, const Grammar *grammar, WrittenBodies bodies);
void doubt_start(Context *ctx, const Grammar *grammar); // where no line names the start
