// Drawing a model in a trace, whatever its kind.
#pragma once

#include "notation/model.h"
#include "trace/trace.h"

Panel draw_model(Trace *trace, Role role, const char *id, const char *title, Model model);
