// Regular expressions with a union, a concatenation and a star, and no part that is redundant.
#include "algorithms/automata/compare.h"
#include "algorithms/expressions/as_fa.h"
#include "problems/draw.h"

typedef struct {
  Draw draw;
  int blanked; // the leaf that is to be ∅, or -1
  int leaves, unions, concatenations, stars, symbols;
} Growing;

// Unions and concatenations take turns down the tree, so no brackets are written needlessly.
static const Regex *grow(Growing *tree, int leaves, RegexKind kind) {
  Draw *draw = &tree->draw;
  const Regex *regex;
  if (leaves == 1) {
    int symbol = roll(draw, 2);
    tree->symbols |= 1 << symbol;
    regex = tree->leaves++ == tree->blanked ? regex_leaf(draw->ctx, REGEX_EMPTY_SET)
                                            : regex_symbol(draw->ctx, symbol);
  } else {
    Regexes parts = {0};
    for (int left = leaves, size; left; left -= size) {
      size = 1 + roll(draw, left - (left == leaves));
      const Regex *part = grow(tree, size, kind == REGEX_UNION ? REGEX_CONCAT : REGEX_UNION);
      PUSH(draw->ctx, &parts, part);
    }
    // People write a+b, not b+a.
    if (kind == REGEX_UNION && leaves == 2 && parts.items[0]->value > parts.items[1]->value) {
      const Regex *later = parts.items[0];
      parts.items[0] = parts.items[1];
      parts.items[1] = later;
    }
    *(kind == REGEX_UNION ? &tree->unions : &tree->concatenations) += 1;
    regex = regex_list(draw->ctx, kind, parts);
  }
  if (roll(draw, leaves == 1 ? 6 : 3) || regex->nullable)
    return regex;
  tree->stars++;
  return regex_unary(draw->ctx, REGEX_STAR, regex);
}

static int bracket_depth(const Regex *regex, bool is_bracketed) {
  int deepest = 0;
  for (int i = 0; i < regex->parts.count; i++) {
    const Regex *part = regex->parts.items[i];
    int depth = bracket_depth(part, part->kind == REGEX_UNION ||
                                        (part->kind == REGEX_CONCAT && regex->kind == REGEX_STAR));
    deepest = depth > deepest ? depth : deepest;
  }
  return deepest + is_bracketed;
}

static bool make(Draw *draw) {
  Context *ctx = draw->ctx;
  int leaves = draw->level ? 4 + draw->level + (draw->level == 2 && draw->coin) : 3 + draw->coin;
  RegexKind top = roll(draw, 3) ? REGEX_CONCAT : REGEX_UNION;
  Growing seedling = {.draw = *draw, .blanked = -1}, tree = seedling;
  const Regex *regex = grow(&tree, leaves, top);
  draw->dice = tree.draw.dice;
  if (!tree.unions || tree.unions > 1 + draw->level / 2 || !tree.concatenations ||
      tree.symbols != 3 || bracket_depth(regex, false) > 2 ||
      tree.stars != 1 + draw->level - (draw->level == 2 && !draw->coin))
    return false;
  const Fa *fa = regex_as_fa(ctx, regex);
  if (dfa_state_count(smallest_dfa(ctx, fa)) < 3 + draw->level)
    return false;
  // The same rolls grow the same tree with one leaf blanked, which must lose a word.
  for (seedling.blanked = 0; seedling.blanked < leaves; seedling.blanked++) {
    tree = seedling;
    const Fa *pruned = regex_as_fa(ctx, grow(&tree, leaves, top));
    if (failed(ctx) || fa_compare(ctx, fa, pruned).equal)
      return false;
  }
  draw->model = regex_model(regex);
  return true;
}

const Generator generator_regex_to_nfa = {
    GENERATOR(make, "ab 01", "expression to NFA",
              "Build an NFA for this expression. It may have empty moves."),
    .order = 50};
