#include "sheets/automata/written_fa.h"

const Check check_regex_to_nfa = {CHECK(check_automaton, MODEL_FA, "The expression",
                                        "Your finished automaton, as a table or as rules such as "
                                        "q0, a -> q1. Any construction will do."),
                                  .order = 80, .variant = BUILD_NFA, .keys = "fa",
                                  .sample = {.problem = "a(ba)*",
                                             .working = "       a   b\n"
                                                        "-> q0  q1  -\n"
                                                        "*  q1  -   q2\n"
                                                        "   q2  q2  -"}};
