// A whole PDA, grammar or Turing machine, as the answer to a conversion or a design. The grader has
// the verdict; this adds the move or rule to blame.
#pragma once

#include "kinds/pda/pda.h"
#include "languages/grading/tm.h"
#include "sheets/sheet.h"

// For a PDA or a grammar. `model` is a right PDA, or NULL.
Finding check_language(Context *ctx, const Sheet *sheet, Task task, const Pda *model);
Finding check_tm(Context *ctx, const Sheet *sheet, Model answer, bool is_function);

// The move to blame in a machine whose language is wrong. That can be told only where it is much
// like a right machine, `model`; else `say` is NULL. Meaningless if the context fails.
Finding blame_pda(Context *ctx, const Pda *written, const Pda *model, const Grade *grade);
Finding blame_tm(Context *ctx, const Tm *written, const TmTask *task, const Grade *grade);

#define HOW_TO_WRITE_PDA                                                                           \
  "The whole PDA: its start, stack and accept lines, and then a move to a line."
