// Showing an operation's inputs. Two machines share one diagram, so that both are in sight at once
// even on a phone: the second's node numbers follow the first's.
#pragma once

#include "regular/operand.h"
#include "trace/panels.h"

// The expression itself if it is short, or else `otherwise`. Rich.
const char *expression_or(Context *ctx, const Regex *regex, const char *otherwise);

// Draws a machine with `offset` added to its node numbers.
void put_machine(Panel diagram, const Fa *fa, int offset);

// Says where the operand's machine came from, once it is drawn. `which` is "first" or "second",
// or NULL for an only input.
const char *operand_sentence(Context *ctx, const Operand *operand, const char *which);

// Draws two operands, in a step each.
void tell_operands(Panel diagram, const Operand *first, const Operand *second);
