#include "api/operands.h"
#include "context_free/compare.h"
#include "practice/conversions.h"
#include "regular/compare.h"
#include "regular/fa_text.h"
#include "regular/pair_steps.h"

static void narrate_regular(Call *call) {
  Context *ctx = call->ctx;
  Operand operands[2];
  if (!call_operands(call, operand_make_dfa, operands))
    return;
  Product *product =
      product_construction(ctx, operands[0].dfa, operands[1].dfa, PRODUCT_DISAGREEMENT);
  if (product)
    product_name(ctx, product, operands[0].fa, operands[1].fa);
  if (!failed(ctx))
    narrate_equivalence(call->trace, product, &operands[0], &operands[1]);
}

static void write_witness(Call *call, Ints witness, bool in_first) {
  json_string(&call->facts, "witness", word_plain(call->ctx, witness));
  json_string(&call->facts, "witnessIn", in_first ? "first" : "second");
}

static void compare_regular(Call *call) {
  const Fa *first = call_fa(call, 0), *second = call_fa(call, 1);
  if (!first || !second)
    return;
  Comparison comparison = fa_compare(call->ctx, first, second);
  json_bool(&call->facts, "equal", comparison.equal);
  json_bool(&call->facts, "exact", true);
  if (!comparison.equal)
    write_witness(call, comparison.witness, comparison.in_first);
  if (call->trace)
    narrate_regular(call);
}

static void compare_context_free(Call *call) {
  Context *ctx = call->ctx;
  Language languages[] = {model_as_language(ctx, call->inputs[0]),
                          model_as_language(ctx, call->inputs[1])};
  if (failed(ctx))
    return;
  Probe probe = probe_languages(ctx, languages[0], languages[1]);
  json_bool(&call->facts, "equal", !probe.differ);
  json_bool(&call->facts, "exact", probe.differ);
  if (probe.differ)
    write_witness(call, probe.witness, probe.in_first);
  else
    json_int(&call->facts, "checkedUpTo", probe.checked_up_to);
  if (call->trace && !failed(ctx))
    narrate_probe(call->trace, languages, &probe);
}

static void run(Call *call) {
  if (model_is_regular(call->inputs[0]) && model_is_regular(call->inputs[1]))
    compare_regular(call);
  else
    compare_context_free(call);
}

const Operation operation_equivalent = {
    .name = "equivalent",
    .title = "Are they the same language?",
    .inputs = {"First language", "Second language"},
    .run = run,
};
