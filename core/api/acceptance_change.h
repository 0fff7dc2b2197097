// What the two operations that change a PDA's way of accepting share.
#pragma once

#include "methods/call.h"

void run_acceptance_change(Call *call, const Pda *(*change)(Context *, const Pda *));
