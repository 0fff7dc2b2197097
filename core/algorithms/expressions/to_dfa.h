// The minimal complete DFA of any expression, built bottom up.
//
// A subexpression without an extended operator goes by NFA and subsets. A complement flips its
// operand's DFA; an intersection or difference is a product. Each part is minimised before it is
// used, which keeps products small. Every level of nesting can still cost an exponential.
#pragma once

#include "algorithms/automata/product.h"
#include "kinds/regex/regex.h"

typedef struct Part Part;

struct Part {
  const Regex *regex;
  VEC(const Part *) operands; // none for a plain subexpression
  Product *product;           // for an intersection or difference
  int states_before;          // before minimising
  const Dfa *dfa;
};

const Part *regex_to_dfa(Context *ctx, const Regex *regex); // NULL if the call fails
const Dfa *regex_minimal_dfa(Context *ctx, const Regex *regex);
