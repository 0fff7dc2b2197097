// The move to blame in a machine whose language is wrong. That can be told only where it is much
// like a right machine, `model`; else `say` is NULL. Meaningless if the context fails.
#pragma once

#include "kinds/pda/pda.h"
#include "languages/grading/tm.h"
#include "sheets/sheet.h"

Finding blame_pda(Context *ctx, const Pda *written, const Pda *model, const Grade *grade);
Finding blame_tm(Context *ctx, const Tm *written, const TmTask *task, const Grade *grade);
