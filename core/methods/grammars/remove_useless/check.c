#include "sheets/grammars/aims.h"

const Check check_remove_useless = {
    CHECK(check_stages, MODEL_GRAMMAR, "The grammar",
          "The rules that are left. Lines such as “Generating: S, A” and “Reachable: S” are "
          "checked too. " HOW_TO_STAGE),
    .order = 210, .variant = AIM_USEFUL,
    .sample = {.problem = "S -> a S | A B | b\nA -> a A | a\nB -> b B",
               .working = "Generating: S, A\nS -> a S | b\nA -> a A | a"}};
