// Lets a student type what could be tapped. A choice that is a body, a rule or a move counts as one
// name only in quotes, which nobody would think to type, so these rewrite the answer before it is
// judged.
#pragma once

#include "trace/candidates.h"

// Call before asking. Takes "aB|b", "S -> a B | b" or "S → aB, S → b", whether the choices are
// bodies or rules, and passes over the body `harmless` (plain text, or NULL). Gives the first typed
// part that is no choice, as rich text in quotation marks, or NULL.
const char *allow_typed_bodies(const Choices *choices, const char *harmless);

// Like ask_candidates(), for labels that are not single names.
void ask_spelt_candidates(Trace *trace, Question question, Candidates candidates);
