// The operations on grammars, retold.
#pragma once

#include "algorithms/grammars/combine.h"
#include "trace/trace.h"

// `given` says, for each operand, what it was made from ("a PDA"), or is NULL for a grammar.
void narrate_joining(Trace *trace, const Joining *joining, const char *const *given);
void narrate_mirroring(Trace *trace, const Grammar *grammar, const Grammar *reversed,
                       const char *given);
