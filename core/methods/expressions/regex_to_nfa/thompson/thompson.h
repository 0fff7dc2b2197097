// Thompson's construction: an ε-NFA put together from one gadget per symbol and operator.
//
// Every piece has one start that no move enters and one end that no move leaves, so pieces can be
// wired together without looking inside. States are numbered from left to right. Linear in the
// expression: at most two states per symbol and operator.
#pragma once

#include "kinds/fa/fa.h"
#include "kinds/regex/panels.h"

// A concatenation joins its parts by an ε-move, or starts the second on the end of the first.
typedef enum { JOINTS_KEPT, JOINTS_FUSED } Joints;

// The automaton of a subexpression: the states from `start` to `end`.
typedef struct {
  Subtree subtree;
  int start, end;
} Piece;

// A symbol has no parts, and a star only a left one.
typedef struct {
  Piece whole, left, right;
} Gadget;

typedef struct {
  Context *ctx;
  const Regex *regex;
  Joints joints;
  Fa *nfa;
  VEC(Gadget) gadgets; // bottom up
} Thompson;

// `regex` must be without powers. NULL if the call fails.
Thompson *thompson_construction(Context *ctx, const Regex *regex, Joints joints);

void narrate_thompson(Trace *trace, const Thompson *thompson, const Regex *written);
