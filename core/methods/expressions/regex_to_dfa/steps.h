#pragma once

#include "algorithms/expressions/to_dfa.h"
#include "trace/trace.h"

void narrate_regex_to_dfa(Trace *trace, const Part *root);
