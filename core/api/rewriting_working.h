#pragma once

#include "api/operation.h"
#include "grammar/rewriting.h"

// Adds `order` and `recursions` to the working. `rewriting` is NULL if there was nothing to do.
void write_rewriting(Call *call, const Rewriting *rewriting);
