// The options that every operation takes, and checking all of a request's options.
#pragma once

#include "methods/call.h"

const char *option_fallback(const Option *option);

// Checks each option, then sets the alphabet and the conventions, and makes a trace if there are
// steps to record or an answer to check.
bool apply_options(Call *call);
