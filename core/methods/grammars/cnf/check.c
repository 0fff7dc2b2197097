#include "sheets/grammars/aims.h"

const Check check_cnf = {
    CHECK(check_stages, MODEL_GRAMMAR, "The grammar",
          "The new rules, with any names for new variables. " HOW_TO_STAGE),
    .order = 240, .variant = AIM_CHOMSKY,
    .sample = {.problem = "S -> a S b | ε",
               .working = "Without ε:\nS -> a S b | a b\n\nIn pairs:\nS -> A T\nT -> S B\n"
                          "A -> a\nB -> b"}};
