// Proving that a run never ends. For run.c and checkpoint.c.
#pragma once

#include "kinds/tm/machine/run.h"

// The move up to which the run need not be watched; its own `moves` while it must be.
int unwatched_until(const TmRun *run);

// Call at the start, after each watched move, and after a stretch of unwatched ones.
void watch_for_loop(Context *ctx, TmRun *run);

int watch_end(int since); // the `until` of a watch
