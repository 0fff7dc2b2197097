// How narrators speak of a PDA. All give rich strings; a move is given by its number.
#pragma once

#include "kinds/pda/pda.h"
#include "words/text.h"

const char *pda_state_text(Context *ctx, const Pda *pda, int state);
const char *stack_symbol_text(Context *ctx, const Pda *pda, int symbol);
const char *stack_text(Context *ctx, const Pda *pda, Ints symbols); // "Z Z0", or the empty word

const char *pda_label_text(Context *ctx, const Pda *pda, int move);  // "a, Z0 / Z Z0"
const char *pda_result_text(Context *ctx, const Pda *pda, int move); // "(q0, Z Z0)"
const char *pda_move_text(Context *ctx, const Pda *pda, int move);   // "q0, a, Z0 → q0, Z Z0"

const char *pda_size_text(Context *ctx, const Pda *pda); // "3 states and 5 moves"
const char *pda_acceptance_text(const Pda *pda);         // "final state" or "empty stack"
