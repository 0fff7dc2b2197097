#include "languages/judge.h"

#include "algorithms/automata/combine.h"
#include "algorithms/automata/compare.h"
#include "algorithms/grammars/combine.h"
#include "languages/conversions.h"

static const Fa *side_as_fa(Context *ctx, Model model, int side) {
  int input = ctx->input;
  ctx->input = side;
  const Fa *fa = failed(ctx) ? NULL : model_as_fa(ctx, model);
  ctx->input = input;
  return fa;
}

// The first lies within the second exactly if their union equals the second.
static Judgement judge(Context *ctx, Model first, Model second, bool within) {
  if (model_is_regular(first) && model_is_regular(second)) {
    const Fa *left = side_as_fa(ctx, first, 0), *right = side_as_fa(ctx, second, 1);
    if (within && !failed(ctx))
      left = fa_union(ctx, left, right);
    Comparison apart = failed(ctx) ? (Comparison){0} : fa_compare(ctx, left, right);
    return (Judgement){
        .regular = true,
        .found = {.differ = !apart.equal, .witness = apart.witness, .in_first = apart.in_first}};
  }
  Language left = model_as_language(ctx, first), right = model_as_language(ctx, second);
  const Joining *both = within && !failed(ctx)
                            ? join_grammars(ctx, LANGUAGE_UNION, left.grammar, right.grammar)
                            : NULL;
  if (both)
    left = model_as_language(ctx, grammar_model(both->result));
  return (Judgement){.found = failed(ctx) ? (Probe){0} : probe_languages(ctx, left, right),
                     .languages = {left, right}};
}

Judgement judge_equal(Context *ctx, Model first, Model second) {
  return judge(ctx, first, second, false);
}

Judgement judge_within(Context *ctx, Model part, Model whole) {
  return judge(ctx, part, whole, true);
}
