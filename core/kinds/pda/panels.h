// Drawing a PDA in a trace, whole or a move at a time. A move is given by its number.
#pragma once

#include "kinds/pda/text.h"
#include "trace/trace.h"

// State diagram, with labels like "a, Z0 / Z Z0". Node numbers are state numbers. Without a title
// it is headed by its way of accepting.
Panel draw_pda(Trace *trace, Role role, const char *id, const char *title, const Pda *pda);
Panel put_pda(Panel diagram, const Pda *pda); // the same, in a panel of the caller's
// For one that grows, in a diagram_panel():
Item put_pda_state(Panel diagram, const Pda *pda, int state);
Item put_pda_edge(Panel diagram, const Pda *pda, int move);
Item pda_edge(Panel diagram, const Pda *pda, int move);

// Table: a row for each state with each string that it pops, a column for each input symbol and
// one for ε if need be, and in a cell the pairs (state, pushed string).
typedef struct PdaTable PdaTable;

PdaTable *draw_pda_table(Trace *trace, Role role, const char *id, const char *title,
                         const Pda *pda);
// For one that fills in: `pda` is the finished automaton, and only the headings show at first.
PdaTable *draw_blank_pda_table(Trace *trace, Role role, const char *id, const char *title,
                               const Pda *pda);
Item put_pda_cell(PdaTable *table, int move); // adds it to what its cell shows
Item pda_cell(const PdaTable *table, int move);
