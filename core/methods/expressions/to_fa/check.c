#include "sheets/automata/written_fa.h"

const Check check_to_fa = {
    CHECK(check_automaton, MODEL_FA, "The grammar",
          "Your finished automaton, as a table or as rules such as S, a -> A."),
    .title = "Regular grammar to automaton",
    .order = 100,
    .variant = BUILD_NFA,
    .keys = "fa",
    .sample = {.problem = "S -> aS | bA\nA -> bA | a",
               .working = "      a  b\n"
                          "-> S  S  A\n"
                          "*  A  F  A\n"
                          "*  F  -  -"}};
