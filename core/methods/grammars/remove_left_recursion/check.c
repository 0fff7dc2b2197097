#include "sheets/grammars/aims.h"

const Check check_remove_left_recursion = {
    CHECK(check_stages, MODEL_GRAMMAR, "The grammar",
          "The new rules, with or without ε. " HOW_TO_STAGE
          " A stage may give only the lines that change."),
    .order = 250, .variant = AIM_NO_RECURSION,
    .sample = {.problem = "S -> S a | S b c | d",
               .working = "S -> d | d X\nX -> a | b c | a X | b X"}};
