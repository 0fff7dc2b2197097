#pragma once

#include "grammar/rewriting.h"
#include "methods/call.h"

// Adds `order` and `recursions` to the working. `rewriting` is NULL if there was nothing to do.
void write_rewriting(Call *call, const Rewriting *rewriting);
