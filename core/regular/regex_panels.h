// An expression's tree in a trace.
#pragma once

#include "regular/regex.h"
#include "trace/panels.h"

// Branches are numbered in preorder: the root is 0, a node's first part follows it, and each
// later part comes `size` places after the one before.
Panel draw_regex(Trace *trace, Role role, const char *id, const char *title, const Regex *regex);

// Marks the whole subtree that stands at `number`.
void mark_subtree(Panel tree, const Regex *regex, int number, Mark kind);
