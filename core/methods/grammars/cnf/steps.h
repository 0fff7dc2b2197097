#pragma once

#include "algorithms/normal_forms/cnf.h"
#include "trace/trace.h"

// Fills `result`. `cleaned` already shows the cleaned grammar.
void narrate_cnf(Panel cleaned, Panel result, const Cnf *cnf);
