// What the files that define kinds of panel share.
#pragma once

#include "trace/trace.h"

// Leaves the panel's object open for fields of its kind.
Json *begin_panel(Trace *trace, const char *kind, Role role, const char *id, const char *title);
Panel end_panel(Trace *trace, const char *id);

// Leaves the change's object open for fields of its type.
Json *begin_change(Item changed, const char *type, const char *label, int order);
Item end_change(Item changed);
