#include "languages/conversions.h"

#include "algorithms/expressions/as_fa.h"
#include "algorithms/grammars/linear.h"
#include "algorithms/grammars/read_off.h"
#include "algorithms/pushdown/from_grammar.h"
#include "algorithms/pushdown/triples.h"

bool model_is_regular(Model model) {
  return model_sorts(model) & SORT_REGULAR;
}

static void refuse_kind(Context *ctx, Model model, ModelKind wanted) {
  if (!failed(ctx))
    fail(ctx, ERROR_KIND, "This needs %s, and was given %s.", kind_of(wanted)->words,
         kind_of(model.kind)->words);
}

const Fa *model_as_fa(Context *ctx, Model model) {
  if (model.kind == MODEL_FA)
    return model.fa;
  if (model.kind == MODEL_REGEX)
    return regex_as_fa(ctx, model.regex);
  if (model.kind == MODEL_GRAMMAR)
    return grammar_as_fa(ctx, model.grammar);
  refuse_kind(ctx, model, MODEL_FA);
  return NULL;
}

const Grammar *model_as_grammar(Context *ctx, Model model) {
  if (failed(ctx))
    return NULL;
  if (model.kind == MODEL_GRAMMAR)
    return model.grammar;
  if (model.kind == MODEL_PDA)
    return pda_as_grammar(ctx, model.pda);
  const Fa *fa = model_as_fa(ctx, model);
  return fa ? fa_as_grammar(ctx, fa) : NULL;
}

const Pda *model_as_pda(Context *ctx, Model model) {
  if (model.kind == MODEL_PDA)
    return failed(ctx) ? NULL : model.pda;
  const Grammar *grammar = model_as_grammar(ctx, model);
  return grammar ? grammar_as_pda(ctx, grammar) : NULL;
}

Language model_as_language(Context *ctx, Model model) {
  return (Language){.given = model, .grammar = model_as_grammar(ctx, model)};
}

Model model_as(Context *ctx, Model model, ModelKind kind) {
  if (failed(ctx) || kind == MODEL_NONE || model.kind == kind)
    return model;
  if (kind == MODEL_FA)
    return (Model){.kind = kind, .fa = model_as_fa(ctx, model)};
  if (kind == MODEL_GRAMMAR)
    return (Model){.kind = kind, .grammar = model_as_grammar(ctx, model)};
  refuse_kind(ctx, model, kind);
  return model;
}
