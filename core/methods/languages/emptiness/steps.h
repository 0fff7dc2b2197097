#pragma once

#include "algorithms/automata/search.h"
#include "trace/trace.h"

// The search must be from the start state.
void narrate_emptiness(Trace *trace, const Search *search);
