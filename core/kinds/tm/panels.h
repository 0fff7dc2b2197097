// A Turing machine as state diagrams: one for the main machine, and one for each subroutine.
#pragma once

#include "kinds/tm/text.h"
#include "trace/trace.h"

typedef struct {
  const Tm *tm;
  Panel *panels; // for each routine
} TmDiagrams;

// They share a role, so they are tabs. `title` is for the main machine, and may be NULL.
TmDiagrams draw_tm(Trace *trace, Role role, const char *id, const char *title, const Tm *tm);

Item tm_node_item(TmDiagrams diagrams, int number); // TmState and TmFrame each name their node
Item tm_rule_item(TmDiagrams diagrams, int number);
