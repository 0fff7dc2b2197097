#pragma once

#include "algorithms/pushdown/from_grammar.h"
#include "trace/trace.h"

void narrate_grammar_pda(Trace *trace, const Grammar *source, const GrammarPda *made);
