// How a Turing machine and its runs are spoken of. Those named `…_text` give rich strings.
#pragma once

#include "kinds/tm/machine/run.h"
#include "words/text.h"

const char *tm_state_text(Context *ctx, const TmTable *table, int state);
const char *tm_symbol_text(Context *ctx, const TmTable *table, int symbol);
const char *tm_node_text(Context *ctx, const Tm *tm, int node);
const char *tm_summary_text(Context *ctx, const Tm *tm); // "A Turing machine with 5 states…"

// A rule as written: "a/x, R" for an edge, or the whole of "q0, a → q1, x, R".
const char *tm_label_text(Context *ctx, const Tm *tm, int number);
const char *tm_call_label_text(Context *ctx, const Tm *tm, int number, int then); // "call copy"
const char *tm_rule_text(Context *ctx, const Tm *tm, int number);
const char *tm_move_text(Context *ctx, const TmTable *table, int number); // wildcards filled in

const char *tm_scanned_text(Context *ctx, const TmRun *run); // what is under the heads
// " on tape 2", or nothing if there is only one.
const char *tm_on_tape_text(Context *ctx, const Tm *tm, int tape);
// Why it never halts: "after move 4 it is back where it was after move 2, so…". For a run that
// loops.
const char *tm_loop_text(Context *ctx, const TmRun *run);

const char *tm_shift_name(int shift);                          // "L", "S" or "R"
const char *tm_shifts_plain(Context *ctx, const TmRule *rule); // one for each tape: "R L"
const char *tm_word_plain(Context *ctx, const TmTable *table, Ints symbols);
const char *tm_cells_plain(Context *ctx, const TmTable *table, const Tape *tape, Span span);
const char *tm_tape_plain(Context *ctx, const TmRun *run, int tape); // without the outer blanks

// The instantaneous description: "aa q1 bb". Outer blanks show only as far as the head. Several
// tapes stand side by side, parted by " | ".
const char *tm_description_plain(Context *ctx, const TmRun *run);
const char *tm_description_text(Context *ctx, const TmRun *run);
// The same, with "…" for whatever is more than `reach` cells from a head.
const char *tm_excerpt_text(Context *ctx, const TmRun *run, int reach);
