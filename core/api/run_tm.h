#pragma once

#include "api/operation.h"
#include "kinds/tm/machine/tm.h"

// The operation `run`, for a Turing machine.
void run_tm(Call *call, const Tm *tm);
