// Any of the things that a text can describe, and reading and writing one whatever its kind.
#pragma once

#include "base/json.h"
#include "kinds/fa/fa.h"
#include "kinds/grammar/grammar.h"
#include "kinds/pda/pda.h"
#include "kinds/regex/regex.h"
#include "kinds/tm/machine/tm.h"

typedef enum { MODEL_NONE, MODEL_FA, MODEL_REGEX, MODEL_GRAMMAR, MODEL_PDA, MODEL_TM } ModelKind;

typedef struct {
  ModelKind kind;
  const Fa *fa;
  const Regex *regex;
  const Grammar *grammar;
  const Pda *pda;
  const Tm *tm;
} Model;

typedef struct {
  ModelKind kind;
  const char *word; // of the first line, if that names the kind; else ""
  const char *body; // the text without that line; every place in it stays the same
  bool is_empty;    // the body is
  Place start;      // of the body
} KindedText;

// The kind comes from the first line or from the shape of the text, which must be readable.
KindedText find_kind(Context *ctx, const char *text);
Model read_model(Context *ctx, const char *text); // MODEL_NONE on error
bool is_kind_word(const char *text);

const char *model_kind_name(ModelKind kind);  // as in JSON: "fa"
const char *model_kind_words(ModelKind kind); // as in a sentence: "a finite automaton"

// Canonical notation, which reads back to the same model.
const char *write_model(Context *ctx, Model model);
void write_model_json(Json *json, const char *key, Model model);
