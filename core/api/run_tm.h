#pragma once

#include "api/operation.h"

// The operation `run`, for a Turing machine.
void run_tm(Call *call, const Tm *tm);
