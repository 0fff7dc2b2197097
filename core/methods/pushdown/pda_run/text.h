// The sentences of a PDA's run: what a move does, why one does not fit, and why a run ends.
#pragma once

#include "methods/pushdown/pda_run/run.h"

const char *move_choice_text(Context *ctx, const Pda *pda, int move); // "a, Z0 / Z Z0 → q1"
// Which of `moves` is typed as its label, with or without the state it goes to; else -1.
int typed_move(Context *ctx, const Pda *pda, Ints moves, const char *typed);
// "in q0, with a next and Z0 on top"
const char *situation_text(Context *ctx, const PdaRun *run, Configuration at);
// "reads a, replaces Z0 by Z Z0 and stays in q0"
const char *move_effect_text(Context *ctx, const Pda *pda, int move);

// These are whole sentences.
const char *misfit_text(Context *ctx, const PdaRun *run, Configuration at, int move);
// What the move `taken` does, and which of the moves `fitting` it was chosen over.
const char *taken_text(Context *ctx, const Pda *pda, Ints fitting, int taken);
// For a move that fits, but after which `best` is all that can be done.
const char *dead_end_text(Context *ctx, const PdaRun *run, BestRun best);
// Why a run that ends here accepts, or does not.
const char *ending_text(Context *ctx, const PdaRun *run, Configuration at);
// What that means for the word.
const char *pda_verdict_text(Context *ctx, const PdaRun *run, Configuration at);
