// Grammars as text. docs/notation.md describes the forms.
#pragma once

#include "base/json.h"
#include "kinds/grammar/grammar.h"

// Whether the first line starts like a rule of a grammar, and not like one of a machine.
bool looks_like_grammar(Context *ctx, const char *text);

// A text without rules is the grammar without rules. NULL on error.
Grammar *read_grammar(Context *ctx, const char *text);

// The same for a later stage of `earlier`, whose variables are known and keep their numbers.
Grammar *read_grammar_after(Context *ctx, const char *text, const Grammar *earlier);

const char *write_grammar(Context *ctx, const Grammar *grammar);
void write_grammar_json(Json *json, const Grammar *grammar);
void write_body_json(Json *json, const char *key, const Grammar *grammar, Ints body);
void write_grammar_size(Json *facts, const Grammar *grammar); // `variables` and `rules`
