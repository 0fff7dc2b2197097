#pragma once

#include "trace/trace.h"
#include "turing/story.h"

void narrate_tm_run(Trace *trace, const TmStory *story);
