// Small automata, laid out as a person would draw them.
#pragma once

#include "problems/draw.h"

typedef struct {
  uint8_t states, moves, epsilon_moves;
  uint8_t size[2]; // the range allowed for whatever measures the method's work
} Shape;

// A spine of moves leads from left to right, so the diagram is easy to read and every state is
// reached. NULL unless all moves differ, no cell is too full, and every state and symbol matters.
const Fa *random_fa(Draw *draw, Shape shape, int fullest_cell);
