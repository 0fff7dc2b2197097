// What the three ways from an expression to an NFA share: thompson.h, compose.h, split_edges.h.
#pragma once

#include "kinds/fa/fa.h"
#include "kinds/regex/panels.h"

// The expression with each power written out as a concatenation, or `regex` itself if it has none.
// Extended subexpressions are left as they are. NULL if the call fails.
const Regex *regex_without_powers(Context *ctx, const Regex *regex);

// None of the methods has a rule for ~ & or -, so such a subexpression comes in ready-made: as its
// minimal DFA without the trap, starting from a state 0 that no move enters. NULL on failure.
const Fa *regex_block(Context *ctx, const Regex *regex);

static inline bool is_block(const Regex *regex) {
  return regex->kind >= REGEX_COMPLEMENT;
}

// For the narrators. A question about more states than this is not asked.
enum { MOST_STATES_ASKED = 60 };

// A step that says how the powers were written out, if there were any.
void tell_powers(Panel tree, const Regex *written, const Regex *regex);

const char *part_phase(const Regex *regex); // "a union", "a block"...
// Closes a step in that phase, with the part marked in the tree.
void step_on_part(Panel tree, Subtree part, const char *pattern, ...) PRINTF_LIKE(3);

// A sentence on why the subexpression comes in as a block.
const char *block_text(Context *ctx, Subtree block);

const char *epsilon_move_text(Context *ctx); // "ε-move"
