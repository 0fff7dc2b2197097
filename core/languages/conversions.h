// Taking a model as another kind, without steps. What comes back means nothing if the call fails.
#pragma once

#include "kinds/fa/fa.h"
#include "kinds/pda/pda.h"
#include "languages/language.h"

// By its form, not its language: whether model_as_fa() takes it.
bool model_is_regular(Model model);

const Fa *model_as_fa(Context *ctx, Model model);           // or NULL
const Grammar *model_as_grammar(Context *ctx, Model model); // or NULL
const Pda *model_as_pda(Context *ctx, Model model);         // or NULL
Language model_as_language(Context *ctx, Model model);
// Only an automaton or a grammar is made; any other kind must be given. MODEL_NONE takes any.
Model model_as(Context *ctx, Model model, ModelKind kind);
