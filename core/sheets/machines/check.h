// A whole PDA, grammar or Turing machine, as the answer to a conversion or a design. The grader has
// the verdict; this adds the move or rule to blame.
#pragma once

#include "kinds/pda/pda.h"
#include "languages/grading/grade.h"
#include "sheets/sheet.h"

// For a PDA or a grammar. `model` is a right PDA, or NULL.
Finding check_language(Context *ctx, const Sheet *sheet, Task task, const Pda *model);
Finding check_tm(Context *ctx, const Sheet *sheet, Model answer, bool is_function);
