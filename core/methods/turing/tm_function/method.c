#include "methods/method.h"

const Method method_tm_function = {
    METHOD("tm-function", "A machine that computes a function", CHAPTER_TURING, NULL),
    .check = &check_tm_function};
