#include "sheets/automata/written_fa.h"

const Check check_regex_to_dfa = {CHECK(check_automaton, MODEL_FA, "The expression",
                                        "Your finished DFA, as a table. It need not be minimal."),
                                  .title = "Expression to DFA",
                                  .order = 90,
                                  .variant = BUILD_DFA,
                                  .keys = "fa",
                                  .sample = {.problem = "(a+b)*ab",
                                             .working = "      a  b\n"
                                                        "-> A  B  A\n"
                                                        "   B  A  C\n"
                                                        "*  C  B  A"}};
