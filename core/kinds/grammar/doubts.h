// Warns of texts that read as a grammar, but probably not as the one that was meant.
#pragma once

#include "kinds/grammar/grammar.h"
#include "kinds/grammar/scan.h"

void doubt_grammar(Context *ctx, const Grammar *grammar, WrittenBodies bodies);
void doubt_start(Context *ctx, const Grammar *grammar); // where no line names the start
