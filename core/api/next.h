// Where a student would naturally go from a result: expression, NFA, DFA, minimal DFA and round.
#pragma once

#include "methods/call.h"

// Adds `next`: operations to run on the reply's `text`.
void write_next(Json *reply, const Call *call);

// One entry of such a list. `group` may be NULL.
void write_offer(Json *reply, const char *op, const char *label, const char *group);
