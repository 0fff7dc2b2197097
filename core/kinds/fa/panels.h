// Drawing an automaton in a trace, and marking its parts. Node numbers are state numbers.
#pragma once

#include "kinds/fa/text.h"
#include "trace/question.h"

unsigned state_flags(const Fa *fa, int state);
const char *fa_kind_text(Context *ctx, const Fa *fa); // "DFA", "NFA" or "ε-NFA"

Item move_edge(Panel diagram, Move move);
Item put_move(Panel diagram, Move move);
void put_fa(Panel diagram, const Fa *fa, int offset); // all of it, numbered from `offset`

// A diagram with the whole automaton in it. Without a title it is headed by its kind.
Panel draw_fa(Trace *trace, Role role, const char *id, const char *title, const Fa *fa);

void mark_states(Panel diagram, Ints states, Mark kind);
void mark_moves(Panel diagram, const Fa *fa, Ints from, int symbol, Mark kind);

// A choice per state, which a tap on its node picks.
Choices *state_choices(Panel diagram, const Fa *fa);
