// The space-time picture of a run: the tapes at evenly spaced moves, each as a row of shades.
#pragma once

#include "methods/turing/tm_run/story.h"

int tm_shade(int symbol); // 0 for the blank; the others take 1 to 7 in turn

// Replays the whole story, unless it is a window, whose picture has no rows.
void draw_spacetime(Trace *trace, const TmStory *story, bool tells_end);
