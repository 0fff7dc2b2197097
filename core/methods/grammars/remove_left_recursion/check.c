#include "sheets/grammars/aims.h"

const Check check_remove_left_recursion = {
    CHECK(check_stages, MODEL_GRAMMAR, "The grammar",
          "The new rules, with or without ε. To show stages, put a blank line or a heading between "
          "them. A stage may give only the lines that change."),
    .order = 250, .variant = AIM_NO_RECURSION,
    .sample = {.problem = "S -> S a | S b c | d",
               .working = "S -> d | d X\nX -> a | b c | a X | b X"}};
