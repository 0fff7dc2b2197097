// What is typed on an arrow of a diagram.
#pragma once

#include "kinds/sketch.h"

// Writes the member `moves`: the pieces of the rules that an arrow's label stands for. The pieces
// are as typed, and it is for the machine's reader to judge them.
void write_label_moves(Json *json, const Editing *editing, const char *label);

// What was cut off the front of a text. It is all of it if there is no `sign`.
typedef struct {
  const char *front, *rest;
  int32_t sign;
} Cut;

enum { ARROW = 1 };
// Books write the slash as an arrow, and JFLAP as a semicolon.
#define SLASHES "/;\1"

// At the first or `last` of the signs that is outside quotes.
Cut cut_at_sign(Context *ctx, const char *text, const char *signs, bool last);
void end_move(Json *json, const char *left, const char *right); // closes the move's object
