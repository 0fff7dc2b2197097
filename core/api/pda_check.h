// The ending of a conversion that starts from a PDA.
#pragma once

#include "api/operation.h"

// call_check_context_free() reaches a PDA's language by these very conversions. So first the PDA
// is run, which shares nothing with them, on the shortest words.
void call_check_against_pda(Call *call, const Pda *pda, const char *name);
