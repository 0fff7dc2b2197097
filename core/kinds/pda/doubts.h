// Warns of texts that read as a PDA, but probably not as the one that was meant.
#pragma once

#include "kinds/pda/pda.h"

// `places` has, for each move, where it was written.
void doubt_pda(Context *ctx, const Pda *pda, const Place *places);
