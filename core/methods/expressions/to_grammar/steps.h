#pragma once

#include "algorithms/grammars/read_off.h"
#include "trace/trace.h"

// Fills `rules` state by state. `diagram` already shows the automaton.
void narrate_read_off(Panel diagram, Panel rules, const Fa *fa, const Grammar *grammar,
                      Ending ending);
