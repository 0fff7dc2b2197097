#include "languages/judge.h"

#include "algorithms/automata/combine.h"
#include "algorithms/automata/compare.h"
#include "algorithms/grammars/combine.h"
#include "languages/arguments.h"
#include "languages/conversions.h"

// Tried in turn, until one settles the matter. Listing comes first, as it finds the first witness.
static const struct {
  Argument *make;
  Look look; // the least that it is made for
} arguments[] = {
    {by_short_words, LOOK_BRIEF},     {by_automata, LOOK_THOROUGH},
    {by_drawn_words, LOOK_BRIEF},     {by_shortest_words, LOOK_THOROUGH},
    {by_symbols_used, LOOK_THOROUGH}, {by_regular_bound, LOOK_THOROUGH},
    {by_finiteness, LOOK_THOROUGH},   {by_likely_words, LOOK_THOROUGH},
};

Probe judge_languages(Context *ctx, Language first, Language second, Look look) {
  if (failed(ctx))
    return (Probe){0};
  Hearing hearing = {{first, second},
                     {binary_form(ctx, first.grammar), binary_form(ctx, second.grammar)},
                     .found.checked_up_to = -1};
  Probe *found = &hearing.found;
  for (int i = 0; i < COUNT_OF(arguments) && !found->differ && !found->proved && !failed(ctx); i++)
    if (look >= arguments[i].look)
      arguments[i].make(ctx, &hearing);
  found->differ_far_out = found->differ_far_out && !found->differ;
  return *found;
}

Probe judge_automata(Context *ctx, const Fa *first, const Fa *second) {
  Comparison apart = failed(ctx) ? (Comparison){0} : fa_compare(ctx, first, second);
  return (Probe){.differ = !apart.equal && !failed(ctx),
                 .witness = apart.witness,
                 .in_first = apart.in_first,
                 .proved = apart.equal};
}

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
    return (Judgement){.regular = true, .found = judge_automata(ctx, left, right)};
  }
  Language left = model_as_language(ctx, first), right = model_as_language(ctx, second);
  const Joining *both = within && !failed(ctx)
                            ? join_grammars(ctx, LANGUAGE_UNION, left.grammar, right.grammar)
                            : NULL;
  if (both)
    left = model_as_language(ctx, grammar_model(both->result));
  return (Judgement){.found = judge_languages(ctx, left, right, LOOK_THOROUGH),
                     .languages = {left, right}};
}

Judgement judge_equal(Context *ctx, Model first, Model second) {
  return judge(ctx, first, second, false);
}

Judgement judge_within(Context *ctx, Model part, Model whole) {
  return judge(ctx, part, whole, true);
}

void write_probe(Json *facts, const Probe *probe) {
  json_bool(facts, "equal", !probe->differ && !probe->differ_far_out);
  json_bool(facts, "exact", probe->proved || probe->differ || probe->differ_far_out);
  if (probe->differ) {
    json_string(facts, "witness", word_plain(facts->ctx, probe->witness));
    json_string(facts, "witnessIn", probe->in_first ? "first" : "second");
  } else if (!probe->proved) {
    json_int(facts, "checkedUpTo", probe->checked_up_to);
  }
}

const char *probe_extent_text(Context *ctx, const Probe *probe) {
  const char *listed = format(ctx, "every word up to length %d", probe->checked_up_to);
  if (!probe->sampled)
    return listed;
  return format(ctx, "%s, and %d longer %s up to length %d", listed, probe->sampled,
                by_count(probe->sampled, "one", "ones"), probe->longest_sampled);
}
