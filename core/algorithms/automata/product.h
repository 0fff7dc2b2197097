// The product construction: a DFA that runs two complete DFAs side by side, its states their pairs.
//
// Only pairs that some word reaches are made, breadth first with the symbols in alphabetical
// order. At most m times n of them.
#pragma once

#include "kinds/fa/dfa.h"

// Which pairs accept.
typedef enum {
  PRODUCT_UNION,
  PRODUCT_INTERSECTION,
  PRODUCT_DIFFERENCE,
  // Exactly one member accepts. One such pair tells the machines apart, so the construction stops
  // after the row that finds it, and leaves the later rows unfilled.
  PRODUCT_DISAGREEMENT,
} ProductRule;

typedef struct {
  int first, second;
} Pair;

typedef struct {
  ProductRule rule;
  Ints symbols; // in the order taken
  VEC(Pair) pairs;
  Arrivals arrivals; // they spell the first word to each pair, by length and then alphabetically
  Dfa dfa;
} Product;

bool product_accepts(ProductRule rule, bool in_first, bool in_second);

Product *product_construction(Context *ctx, const Dfa *first, const Dfa *second, ProductRule rule);

// Calls each state "(p,q)", after the states of the two machines.
void product_name(Context *ctx, Product *product, const Fa *first, const Fa *second);
