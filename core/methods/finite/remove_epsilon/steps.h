#pragma once

#include "algorithms/automata/remove_epsilon.h"
#include "trace/trace.h"

void narrate_epsilon_removal(Trace *trace, const Fa *fa, Closures closures, const Fa *result);
