#include "sheets/automata/written_fa.h"

const Check check_right_to_left = {
    CHECK(check_regular_grammar, MODEL_FA, "The grammar",
          "Your finished rules, with the start variable’s first."),
    .title = "Right-linear to left-linear", .order = 120, .variant = LEFT_LINEAR,
    .sample = {.problem = "S -> aA\nA -> bA | c", .working = "S -> Ac\nA -> Ab | a | b"}};

const Check check_left_to_right = {
    CHECK(check_regular_grammar, MODEL_FA, "The grammar",
          "Your finished rules, with the start variable’s first."),
    .title = "Left-linear to right-linear", .order = 130, .variant = RIGHT_LINEAR,
    .sample = {.problem = "S -> Ac\nA -> Ab | a", .working = "S -> aA\nA -> bA | c | ε"}};
