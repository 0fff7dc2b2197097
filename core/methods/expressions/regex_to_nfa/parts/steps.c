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

const char *part_phase(const Regex *regex) {
  RegexKind kind = regex->kind;
  return kind == REGEX_UNION                        ? "a union"
         : kind == REGEX_CONCAT                     ? "a concatenation"
         : kind == REGEX_STAR || kind == REGEX_PLUS ? "a repetition"
         : is_block(regex)                          ? "a block"
                                                    : "a symbol";
}

void step_on_part(Panel tree, Subtree part, const char *pattern, ...) {
  va_list arguments;
  va_start(arguments, pattern);
  const char *sentence = format_list(tree.trace->ctx, pattern, arguments);
  va_end(arguments);
  mark_in_hand(tree, part);
  step(tree.trace, part_phase(part.regex), "%s", sentence);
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
