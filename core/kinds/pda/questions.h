// Questions whose answers are a PDA's states or a move.
#pragma once

#include "kinds/pda/pda.h"
#include "trace/candidates.h"

// A choice for each of `states`, in that order, which a tap on its node picks.
Choices *pda_state_choices(Panel diagram, const Pda *pda, Ints states);

// As candidates_add(). The move joins `draft`, a copy of the PDA that is kept for such slips.
void add_move_slip(Context *ctx, Candidates *candidates, Pda *draft, PdaMove move, const char *why,
                   ...) PRINTF_LIKE(5);
