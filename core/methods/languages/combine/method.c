#include "methods/languages/combine/combine.h"

static void run_union(Call *call) {
  call_combine(call, LANGUAGE_UNION);
}

const Operation operation_union = {
    .name = "union",
    .title = "Union",
    .inputs = {"First language", "Second language"},
    .options = {SHOW_OPTION},
    .run = run_union,
};

static void run_intersection(Call *call) {
  call_combine(call, LANGUAGE_INTERSECTION);
}

const Operation operation_intersection = {
    .name = "intersection",
    .title = "Intersection",
    .inputs = {"First language", "Second language"},
    .options = {SHOW_OPTION},
    .run = run_intersection,
};

static void run_difference(Call *call) {
  call_combine(call, LANGUAGE_DIFFERENCE);
}

const Operation operation_difference = {
    .name = "difference",
    .title = "Difference",
    .inputs = {"First language", "Second language"},
    .options = {SHOW_OPTION},
    .run = run_difference,
};

static void run_concat(Call *call) {
  call_combine(call, LANGUAGE_CONCAT);
}

const Operation operation_concat = {
    .name = "concat",
    .title = "Concatenation",
    .inputs = {"First language", "Second language"},
    .options = {SHOW_OPTION},
    .run = run_concat,
};

static void run_complement(Call *call) {
  call_combine(call, LANGUAGE_COMPLEMENT);
}

const Operation operation_complement = {
    .name = "complement",
    .title = "Complement",
    .inputs = {"Language"},
    .options = {SHOW_OPTION},
    .run = run_complement,
};

static void run_star(Call *call) {
  call_combine(call, LANGUAGE_STAR);
}

const Operation operation_star = {
    .name = "star",
    .title = "Star",
    .inputs = {"Language"},
    .options = {SHOW_OPTION},
    .run = run_star,
};

static void run_reverse(Call *call) {
  call_combine(call, LANGUAGE_REVERSE);
}

const Operation operation_reverse = {
    .name = "reverse",
    .title = "Reversal",
    .inputs = {"Language"},
    .options = {SHOW_OPTION},
    .run = run_reverse,
};
