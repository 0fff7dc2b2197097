// Retells the clean-up, and the rounds that find the generating or the nullable variables.
#pragma once

#include "algorithms/normal_forms/cleanup.h"
#include "trace/trace.h"

// Fills `working` round by round. `rules` already shows the grammar, and its heads gain a note.
// Returns the number of the first line left free.
int narrate_rounds(Panel rules, Panel working, const Growth *rounds);

// A new panel that shows the given grammar, ready for narrate_cleanup().
Panel draw_cleanup(Trace *trace, Role role, const char *id, const char *title,
                   const Cleanup *cleanup);
// Cleans that panel in a step per stage. It ends as put_grammar() would draw the result.
void narrate_cleanup(Panel panel, const Cleanup *cleanup);
