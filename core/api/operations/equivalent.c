#include "api/operands.h"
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

static void compare_regular(Call *call) {
  const Fa *first = call_fa(call, 0), *second = call_fa(call, 1);
  if (!first || !second)
    return;
  Comparison comparison = fa_compare(call->ctx, first, second);
  json_bool(&call->facts, "equal", comparison.equal);
  json_bool(&call->facts, "exact", true);
  if (!comparison.equal) {
    json_string(&call->facts, "witness", word_plain(call->ctx, comparison.witness));
    json_string(&call->facts, "witnessIn", comparison.in_first ? "first" : "second");
  }
  if (call->trace)
    narrate_regular(call);
}

const Operation operation_equivalent = {
    .name = "equivalent",
    .title = "Are they the same language?",
    .inputs = {"First language", "Second language"},
    .run = compare_regular,
};
