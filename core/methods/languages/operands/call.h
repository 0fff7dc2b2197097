// Taking a call's inputs as the operands of an operation on regular languages.
#pragma once

#include "methods/call.h"
#include "methods/languages/operands/operand.h"

// Fills in one operand per input, with `make` from regular/operand.h, and names their states apart.
// False if the call fails.
bool call_operands(Call *call, OperandMaker *make, Operand *operands);
