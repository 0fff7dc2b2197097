#include "practice/conversions.h"

#include "grammar/linear.h"
#include "grammar/read_off.h"
#include "kinds/grammar/forms.h"
#include "pushdown/from_grammar.h"
#include "pushdown/triples.h"
#include "regular/regex_as_fa.h"

bool model_is_regular(Model model) {
  if (model.kind == MODEL_GRAMMAR)
    return grammar_sides(model.grammar) != NOT_REGULAR;
  return model.kind == MODEL_FA || model.kind == MODEL_REGEX;
}

const Fa *model_as_fa(Context *ctx, Model model) {
  if (model.kind == MODEL_FA)
    return model.fa;
  if (model.kind == MODEL_REGEX)
    return regex_as_fa(ctx, model.regex);
  if (model.kind == MODEL_GRAMMAR)
    return grammar_as_fa(ctx, model.grammar);
  fail(ctx, ERROR_KIND, "This needs a finite automaton, and was given %s.",
       model_kind_words(model.kind));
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
