// What `right-to-left` and `left-to-right` share.
#pragma once

#include "kinds/grammar/forms.h"
#include "methods/call.h"

void run_side_change(Call *call, Sides from);
