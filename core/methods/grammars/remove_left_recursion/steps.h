#pragma once

#include "algorithms/normal_forms/left_recursion.h"
#include "trace/trace.h"

// Returns the panel that ends up showing the result.
Panel narrate_recursion_removal(Trace *trace, const RecursionRemoval *removal);
