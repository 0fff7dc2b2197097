#include "sheets/automata/written_fa.h"

const Check check_to_grammar = {
    CHECK(check_regular_grammar, MODEL_FA, "The automaton",
          "Your rules, such as S -> aA | ε, with the start variable’s first."),
    .title = "Automaton to grammar",
    .order = 110,
    .menu_order = 95,
    .variant = EITHER_SIDE,
    .keys = "grammar",
    .sample = {.problem = "      a  b\n"
                          "-> S  A  S\n"
                          "*  A  S  A",
               .working = "S -> aA | bS | b\nA -> aS | bA | ε"}};
