#include "sheets/grammars/aims.h"

const Check check_remove_units = {
    CHECK(check_stages, MODEL_GRAMMAR, "The grammar", "The new rules, in any order. " HOW_TO_STAGE),
    .order = 230, .variant = AIM_NO_UNITS,
    .sample = {.problem = "S -> a S | A\nA -> b A | B\nB -> c",
               .working = "S -> a S | b A\nA -> b A | c\nB -> c"}};
