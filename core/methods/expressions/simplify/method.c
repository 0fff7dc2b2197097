#include "methods/method.h"

const Method method_simplify = {
    METHOD("simplify", "Simplifying an expression", CHAPTER_EXPRESSIONS, NULL),
    .check = &check_simplify};
