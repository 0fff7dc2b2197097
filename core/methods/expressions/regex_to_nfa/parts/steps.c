// Sentences that all three ways from an expression to an NFA need.
#include "methods/expressions/regex_to_nfa/parts/parts.h"

void tell_powers(Panel tree, const Regex *written, const Regex *regex) {
  Context *ctx = tree.trace->ctx;
  if (written == regex)
    return;
  mark_in_hand(tree, subtree_at(regex, 0));
  step(tree.trace, "the plan",
       "A power is shorthand for copies in a row, so first write it out: %s is %s.",
       subtree_text(ctx, subtree_at(written, 0)), subtree_text(ctx, subtree_at(regex, 0)));
}

const char *block_text(Context *ctx, Subtree block) {
  RegexKind kind = block.regex->kind;
  return format(ctx,
                "This method has no rule for %s, so %s comes in as one ready-made block, taken "
                "from its DFA.",
                kind == REGEX_COMPLEMENT     ? "a complement"
                : kind == REGEX_INTERSECTION ? "an intersection"
                                             : "a difference",
                subtree_text(ctx, block));
}

const char *epsilon_move_text(Context *ctx) {
  return format(ctx, "%s-move", ctx->conventions.empty_word);
}
