// Which pairs of a product accept, in words.
#pragma once

#include "algorithms/automata/product.h"

// Completes "A pair accepts if ...".
const char *product_rule_text(ProductRule rule);

// To a student who has a pair the wrong way round. `pair` is rich.
const char *wrong_pair_text(Context *ctx, ProductRule rule, const char *pair, bool in_first,
                            bool in_second);
