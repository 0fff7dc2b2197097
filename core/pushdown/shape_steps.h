#pragma once

#include "pushdown/shape.h"
#include "trace/trace.h"

// A step and a diagram for each stage, the given PDA's included. Returns the last diagram.
Panel narrate_shaping(Trace *trace, const Shaping *shaping);
