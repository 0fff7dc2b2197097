#pragma once

#include "algorithms/normal_forms/gnf.h"
#include "trace/trace.h"

// Returns the panel that ends up showing the result.
Panel narrate_gnf(Trace *trace, const Greibach *greibach);
