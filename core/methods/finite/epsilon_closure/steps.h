#pragma once

#include "algorithms/automata/remove_epsilon.h"
#include "trace/trace.h"

// Lists the closures in a panel of its own, a step for each. `diagram` shows `fa`.
void narrate_closures(Panel diagram, const Fa *fa, Closures closures);
