#pragma once

#include "algorithms/normal_forms/useless.h"
#include "trace/trace.h"

void narrate_useless(Trace *trace, const Useless *useless);
