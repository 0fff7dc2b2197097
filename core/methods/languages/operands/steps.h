// Showing an operation's inputs. Two machines share one diagram, so that both are in sight at once
// even on a phone: the second's node numbers follow the first's.
#pragma once

#include "methods/languages/operands/operand.h"
#include "trace/trace.h"

// Draws an only operand, in a step.
void tell_operand(Panel diagram, const Operand *operand);

// Draws two operands, in a step each.
void tell_operands(Panel diagram, const Operand *first, const Operand *second);
