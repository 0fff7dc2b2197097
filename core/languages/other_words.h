// A normal form drops the empty word, so a difference on that word leaves the real question open:
// do the two agree on all the others? A Probe of those answers it.
#pragma once

#include "languages/judge.h"

// For any models but Turing machines. NULL if it would cost too much, which does not fail the call.
const Probe *judge_other_words(Context *ctx, Model first, Model second);

// A sentence, after a space, to follow one that says that they differ on the empty word. "" for
// NULL.
const char *other_words_text(Context *ctx, const Probe *probe);

// The fact `otherWords`, unless the probe is NULL.
void write_other_words(Json *facts, const Probe *probe);
