#pragma once

#include "methods/call.h"

// The operation `grade`, where a Turing machine is asked for or given.
void grade_with_tm(Call *call);
