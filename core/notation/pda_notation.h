// Pushdown automata as text. docs/notation.md has every form.
#pragma once

#include "base/json.h"
#include "pushdown/pda.h"

bool looks_like_pda(Context *ctx, const char *text); // for a text that does not name its kind
Pda *read_pda(Context *ctx, const char *text);

const char *write_pda(Context *ctx, const Pda *pda);
void write_pda_json(Json *json, const Pda *pda);
