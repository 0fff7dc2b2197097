// Turing machines as text. docs/notation.md has every form.
#pragma once

#include "base/json.h"
#include "kinds/tm/machine/tm.h"

bool looks_like_tm(Context *ctx, const char *text); // for a text that does not name its kind
Tm *read_tm(Context *ctx, const char *text);

const char *write_tm(Context *ctx, const Tm *tm); // as it was written, wildcards and all
void write_tm_json(Json *json, const Tm *tm);     // expanded

extern const struct Editing tm_editing;
