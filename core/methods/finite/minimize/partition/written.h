// The rounds of a partition refinement, as a student wrote them.
#pragma once

#include "methods/finite/minimize/merging/sheet.h"

typedef struct {
  Tokens line; // its first
  TokenLines blocks;
  int *block_of;         // each state's, plus one; 0 if it is left out
  int twice;             // a state that is in two blocks, or -1
  bool by_lines;         // it has a line for each block, so it may only be naming some of them
  bool is_sentence;      // likewise
  bool is_called_stable; // a line like "P3 = P2" follows
} Round;

typedef VEC(Round) WrittenRounds;

WrittenRounds read_rounds(Merging *merging);
