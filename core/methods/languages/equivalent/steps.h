#pragma once

#include "languages/other_words.h"
#include "methods/languages/operands/operand.h"

// `others` is from judge_other_words(), or NULL.

// The product must be named, and built with PRODUCT_DISAGREEMENT.
void narrate_equivalence(Trace *trace, const Product *product, const Operand *operands,
                         const Probe *others);

void narrate_probe(Trace *trace, const Language *languages, const Probe *probe,
                   const Probe *others);
