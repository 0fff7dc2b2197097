// A machine as it was written, for an editor: states and rules in pieces, each spelt so that it
// reads back. It may be unfinished, with no start state or no states at all, so the model behind it
// must never reach an algorithm. Its fields: wasm/protocol/sketch-types.ts.
#pragma once

#include "notation/model.h"

// Writes the member `kind`, and for a machine `sketch`.
void write_sketch(Json *json, const char *text);

// Writes the member `moves`: the pieces of the rules that an arrow's label stands for. The pieces
// are as typed, and it is for the machine's reader to judge them.
void write_label_moves(Json *json, ModelKind kind, const char *label);
