// A DFA in a trace, shown twice over: as a table, and as a diagram unless that would be a tangle.
#pragma once

#include "kinds/fa/fa.h"
#include "trace/question.h"

typedef struct {
  Trace *trace;
  const Fa *fa;
  Panel table, diagram;
  bool drawn;
  Ints numbers; // of each state's row and node
} DfaView;

// Empty but for the columns.
DfaView view_new(Trace *trace, Role role, const char *id, const char *title, const Fa *fa);
void view_put_state(const DfaView *view, int state, unsigned flags);
void view_put_move(const DfaView *view, Move move);
void view_put_states(const DfaView *view, unsigned shown_flags);
void view_put_all(const DfaView *view);
// MARK_REMOVED takes the state or move away.
void view_mark_state(const DfaView *view, int state, Mark kind);
void view_mark_move(const DfaView *view, Move move, Mark kind);
// Adds the state as a choice. A tap on its row or node picks it, and one on `also`, if that is set.
void view_offer(const DfaView *view, Choices *choices, int state, Item also);
Choices *view_choices(const DfaView *view); // every state

Move view_move(const DfaView *view, int state, int symbol); // of a complete DFA
