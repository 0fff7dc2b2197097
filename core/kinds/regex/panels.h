// An expression's tree in a trace.
#pragma once

#include "kinds/regex/notation.h"
#include "trace/trace.h"

// Branches are numbered in preorder: the root is 0, a node's first part follows it, and each
// later part comes `size` places after the one before.
Panel draw_regex(Trace *trace, Role role, const char *id, const char *title, const Regex *regex);
// The input of a method, headed by the expression itself if that is short.
Panel draw_given_regex(Trace *trace, const Regex *regex);

// Marks the whole subtree that stands at `number`.
void mark_subtree(Panel tree, const Regex *regex, int number, Mark kind);

// A subexpression and its place in the tree. A long union or concatenation is worked two parts at
// a time, so only its first `taken` parts count.
typedef struct {
  const Regex *regex;
  int number, taken;
} Subtree;

static inline Subtree subtree_at(const Regex *regex, int number) {
  return (Subtree){regex, number, regex->parts.count};
}

// A written expression as rich text, with its middle left out if it has more characters than
// `room`.
const char *formula_within(Context *ctx, const char *text, int room);
// Rich, and cut short in the middle if it would crowd a sentence.
const char *subtree_text(Context *ctx, Subtree subtree);
// The same, short enough to head a row on a phone.
const char *subtree_caption(Context *ctx, Subtree subtree);

// Marks it as read: all of it, or only its root if it is too large to see whole.
void mark_in_hand(Panel tree, Subtree subtree);
