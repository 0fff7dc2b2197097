#pragma once

#include "algorithms/normal_forms/nullable.h"
#include "trace/trace.h"

// One for each method. They return the panel that ends up showing the result.
Panel narrate_all_at_once(Trace *trace, const Nullable *removal);
Panel narrate_one_per_round(Trace *trace, const Nullable *removal);

// Asks which bodies the rule turns into. `prompt` is rich, and `subject` shows the rule.
void ask_variants(const Nullable *removal, const Striking *striking, const char *prompt,
                  Item subject);
// A remark, with a space before it, on what a later clean-up will take from the result; or "".
const char *leftovers_text(Context *ctx, const Nullable *removal);
