#include "sheets/grammars/aims.h"

const Check check_gnf = {
    CHECK(check_stages, MODEL_GRAMMAR, "The grammar",
          "The new rules, under any names. " HOW_TO_STAGE
          " A stage may give only the lines that change."),
    .order = 260, .variant = AIM_GREIBACH,
    .sample = {.problem = "S -> A B\nA -> a A | b\nB -> A B | c",
               .working = "S -> a A B | b B\nA -> a A | b\nB -> a B | b B | c"}};
