#pragma once

#include "algorithms/automata/run.h"
#include "trace/trace.h"

void narrate_fa_run(Trace *trace, const FaRun *run);
