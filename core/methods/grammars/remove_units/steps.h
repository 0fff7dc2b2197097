#pragma once

#include "algorithms/normal_forms/units.h"
#include "trace/trace.h"

void narrate_units(Trace *trace, const Units *units);
