#include "methods/method.h"

const Method method_build_dfa = {METHOD("build-dfa", "Designing a DFA", CHAPTER_FINITE, NULL),
                                 .make = &generator_build_dfa};
