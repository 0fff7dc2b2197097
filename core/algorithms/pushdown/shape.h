// Brings any PDA to the shape that the construction by triples needs: it accepts by empty stack,
// and each move pops exactly one symbol. A push of k symbols gives n^k rules, so long pushes are
// split too, unless the PDA is so small that it does not matter.
#pragma once

#include "kinds/pda/pda.h"

typedef enum {
  SHAPE_GIVEN,
  SHAPE_EMPTY_STACK,
  SHAPE_MARKER, // so that there is a top to pop, and a pop that is half done cannot accept
  SHAPE_SINGLE_POPS,
  SHAPE_SHORT_PUSHES,
  SHAPE_COUNT,
} ShapeStage;

typedef struct {
  const Pda *after[SHAPE_COUNT]; // NULL for a stage that was not needed
  const Pda *pda;                // the last of them
} Shaping;

Shaping *pda_shaped(Context *ctx, const Pda *pda);

// How many rules a move gives: the states to the power of the symbols pushed, at most INT32_MAX.
int64_t rules_per_move(const Pda *pda, int move);
