// "Your turn" in a run. Each is asked about `run` as it stands, before `move` is made.
#pragma once

#include "methods/turing/tm_run/figure.h"

void ask_rule(const RunFigure *figure, const TmRun *run, int move);
void ask_description(const RunFigure *figure, const TmRun *run, int move);
void ask_verdict(const RunFigure *figure, const TmRun *run); // of a run that has halted
