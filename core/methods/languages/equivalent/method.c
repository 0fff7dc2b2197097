#include "methods/languages/equivalent/steps.h"

static void narrate_regular(Call *call, const Probe *others) {
  Operand operands[2];
  if (!call_operands(call, NEED_DFA, operands))
    return;
  const Product *product = operands_product(call->ctx, operands, PRODUCT_DISAGREEMENT);
  if (product)
    narrate_equivalence(call->trace, product, operands, others);
}

static void run(Call *call) {
  Judgement judgement = judge_equal(call->ctx, call->inputs[0], call->inputs[1]);
  if (failed(call->ctx))
    return;
  Probe found = judgement.found;
  const Probe *others = found.differ && !found.witness.count
                            ? judge_other_words(call->ctx, call->inputs[0], call->inputs[1])
                            : NULL;
  write_probe(&call->facts, &found);
  write_other_words(&call->facts, others);
  if (call->trace && judgement.regular)
    narrate_regular(call, others);
  else if (call->trace)
    narrate_probe(call->trace, judgement.languages, &found, others);
}

const Method method_equivalent = {
    METHOD("equivalent", "Are they the same language?", CHAPTER_LANGUAGES, run),
    .inputs = {"First language", "Second language"},
    .offer = {OFFER_ASK, 10, "Compare with another", SORT_CONTEXT_FREE}};
