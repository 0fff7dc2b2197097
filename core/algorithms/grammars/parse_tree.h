// Reads parse trees out of an Earley chart. Nothing recurses, since a tree may be as deep as its
// word is long.
#pragma once

#include "algorithms/grammars/earley.h"

typedef struct {
  int symbol;
  int parent;      // -1 for the root, which is node 0
  int from, to;    // the part of the word below it
  int rule;        // -1 for a leaf; a node with an ε-rule has no children
  int first_child; // the children are consecutive
} TreeNode;

typedef VEC(TreeNode) Tree;

typedef enum { LEFTMOST, RIGHTMOST } Order;

// A tree for an accepted word, which goes round no cycle. These are meaningless if the call fails.
Tree parse_tree(const Chart *chart);
// One that differs from parse_tree(), as near the root as can be. Empty if there is none.
Tree other_parse_tree(const Chart *chart, Tree first);
// For a rejected word: a tree grown just until its leaves begin with the matched prefix, which
// must not be empty. To the right of that, variables are leaves too.
Tree prefix_tree(const Chart *chart);

// The nodes that have rules, in the order in which the derivation replaces them.
Ints derivation_order(Context *ctx, const Grammar *grammar, Tree tree, Order order);
Ints tree_leaves(Context *ctx, const Grammar *grammar, Tree tree); // from the left
