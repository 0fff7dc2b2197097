#include "sheets/grammars/aims.h"

const Check check_remove_nullable = {
    CHECK(check_stages, MODEL_GRAMMAR, "The grammar",
          "The new rules, with or without ε for the start. A line such as “Nullable: A, B” is "
          "checked too. " HOW_TO_STAGE),
    .title = "Removing empty bodies", .order = 220, .variant = AIM_NO_EMPTY,
    .sample = {.problem = "S -> A b A\nA -> a A | ε",
               .working = "Nullable: A\nS -> A b A | b A | b\nA -> a A | a"}};
