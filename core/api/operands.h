// Taking a call's inputs as the operands of an operation on regular languages.
#pragma once

#include "api/operation.h"
#include "regular/operand.h"

typedef bool OperandMaker(Context *ctx, Operand *operand);

// Fills in one operand per input, with `make` from regular/operand.h, and names their states apart.
// False if the call fails.
bool call_operands(Call *call, OperandMaker *make, Operand *operands);
