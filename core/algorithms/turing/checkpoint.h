// A run as a short string of letters, digits, `-` and `_`, so that a later call can go on with it.
// It holds the watch for loops too: a run that is resumed ends exactly as it would have in one go.
#pragma once

#include "kinds/tm/machine/run.h"

// For a run of `table->input` that has made no choice and has no verdict. About a character for
// each cell in use, and less where a symbol repeats.
const char *tm_save(Context *ctx, const TmRun *run);

// NULL, with an error, if the checkpoint is damaged or comes from another machine or input.
TmRun *tm_resume(Context *ctx, const TmTable *table, const char *checkpoint);
