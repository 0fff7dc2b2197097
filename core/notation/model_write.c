#include "base/trial.h"
#include "kinds/fa/notation.h"
#include "kinds/grammar/notation.h"
#include "kinds/pda/notation.h"
#include "kinds/regex/notation.h"
#include "kinds/tm/notation.h"
#include "notation/model.h"

static const struct {
  const char *name, *words;
} kinds[] = {
    [MODEL_NONE] = {"none", "nothing"},
    [MODEL_FA] = {"fa", "a finite automaton"},
    [MODEL_REGEX] = {"regex", "a regular expression"},
    [MODEL_GRAMMAR] = {"grammar", "a grammar"},
    [MODEL_PDA] = {"pda", "a pushdown automaton"},
    [MODEL_TM] = {"tm", "a Turing machine"},
};

const char *model_kind_name(ModelKind kind) {
  return kinds[kind].name;
}

const char *model_kind_words(ModelKind kind) {
  return kinds[kind].words;
}

static const char *write_body(Context *ctx, Model model) {
  switch (model.kind) {
  case MODEL_FA:
    return write_fa(ctx, model.fa);
  case MODEL_REGEX:
    return write_regex(ctx, model.regex);
  case MODEL_GRAMMAR:
    return write_grammar(ctx, model.grammar);
  case MODEL_PDA:
    return write_pda(ctx, model.pda);
  case MODEL_TM:
    return write_tm(ctx, model.tm);
  case MODEL_NONE:
    break;
  }
  return "";
}

const char *write_model(Context *ctx, Model model) {
  const char *body = write_body(ctx, model);
  if (failed(ctx) || model.kind == MODEL_NONE)
    return body;
  // Odd names can give a text the shape of another kind, as in the expression δ(a+b).
  Context *trial = TRIAL(ctx);
  bool is_mistaken = find_kind(trial, body).kind != model.kind && !failed(trial);
  return is_mistaken ? format(ctx, "%s\n%s", model_kind_name(model.kind), body) : body;
}

void write_model_json(Json *json, const char *key, Model model) {
  json_object(json, key);
  json_string(json, "kind", model_kind_name(model.kind));
  switch (model.kind) {
  case MODEL_FA:
    write_fa_json(json, model.fa);
    break;
  case MODEL_REGEX:
    write_regex_json(json, model.regex);
    break;
  case MODEL_GRAMMAR:
    write_grammar_json(json, model.grammar);
    break;
  case MODEL_PDA:
    write_pda_json(json, model.pda);
    break;
  case MODEL_TM:
    write_tm_json(json, model.tm);
    break;
  case MODEL_NONE:
    break;
  }
  json_end_object(json);
}
