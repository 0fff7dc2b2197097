#pragma once

#include "kinds/pda/pda.h"
#include "trace/trace.h"

void narrate_acceptance_change(Trace *trace, const Pda *source, const Pda *result);
