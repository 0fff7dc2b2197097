// The walkthrough of minimisation, in three parts: narrate_preparation(), then one method's search
// for equivalent states, then narrate_merging(). All but the given DFA share one place, as tabs, so
// that its table has the full height of the figure.
#pragma once

#include "methods/finite/minimize/merging/dfa_view.h"
#include "methods/finite/minimize/merging/merging.h"

// `given_as` names an input that was no DFA: "a regular expression". The view is of the prepared
// DFA, whose states must be named, and is meaningless if the call fails.
DfaView narrate_preparation(Trace *trace, const Prepared *prepared, const char *given_as);

void narrate_merging(const DfaView *view, Ints classes, const Fa *merged);
