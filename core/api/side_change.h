// What `right-to-left` and `left-to-right` share.
#pragma once

#include "api/operation.h"
#include "kinds/grammar/forms.h"

void run_side_change(Call *call, Sides from);
