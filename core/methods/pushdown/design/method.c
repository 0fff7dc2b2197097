#include "methods/method.h"

const Method method_design = {
    METHOD("design", "Your own grammar, PDA or Turing machine", CHAPTER_PUSHDOWN, NULL),
    .check = &check_design};
