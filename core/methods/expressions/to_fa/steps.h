#pragma once

#include "algorithms/grammars/linear.h"
#include "trace/trace.h"

// Fills `diagram` rule by rule. `rules` already shows the grammar.
void narrate_drawing(Panel rules, Panel diagram, const Drawing *drawing);
