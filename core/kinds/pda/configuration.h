// Where a PDA is in the middle of a run, and how a move changes that.
#pragma once

#include "kinds/pda/pda.h"

typedef struct {
  int state;
  int position; // how many symbols are read
  Ints stack;   // read only; the first is the top
} Configuration;

Configuration start_configuration(Context *ctx, const Pda *pda);
bool is_accepting_configuration(const Pda *pda, Ints word, Configuration at);

bool reads_next(PdaMove move, Ints word, int position); // an ε-move always does
Ints fitting_moves(Context *ctx, const Pda *pda, Ints word, Configuration at); // sorted
Configuration after_move(Context *ctx, Configuration at, PdaMove move);        // which must fit
