#pragma once

#include "kinds/tm/machine/tm.h"
#include "methods/call.h"

// The operation `run`, for a Turing machine.
void run_tm(Call *call, const Tm *tm);
