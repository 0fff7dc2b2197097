#include "methods/languages/combine/combine.h"

static void run_union(Call *call) {
  call_combine(call, LANGUAGE_UNION);
}

const Method method_union = {
    METHOD("union", "Union", CHAPTER_LANGUAGES, run_union),
    .inputs = {"First language", "Second language"}, .options = {SHOW_OPTION},
    .offer = {OFFER_COMBINE, 40, "Union", SORT_CONTEXT_FREE}, .check = &check_union};

static void run_intersection(Call *call) {
  call_combine(call, LANGUAGE_INTERSECTION);
}

const Method method_intersection = {
    METHOD("intersection", "Intersection", CHAPTER_LANGUAGES, run_intersection),
    .inputs = {"First language", "Second language"}, .options = {SHOW_OPTION},
    .offer = {OFFER_COMBINE, 50, "Intersection", SORT_REGULAR}, .check = &check_intersection};

static void run_difference(Call *call) {
  call_combine(call, LANGUAGE_DIFFERENCE);
}

const Method method_difference = {
    METHOD("difference", "Difference", CHAPTER_LANGUAGES, run_difference),
    .inputs = {"First language", "Second language"}, .options = {SHOW_OPTION},
    .offer = {OFFER_COMBINE, 60, "Difference", SORT_REGULAR}, .check = &check_difference};

static void run_concat(Call *call) {
  call_combine(call, LANGUAGE_CONCAT);
}

const Method method_concat = {
    METHOD("concat", "Concatenation", CHAPTER_LANGUAGES, run_concat),
    .inputs = {"First language", "Second language"}, .options = {SHOW_OPTION},
    .offer = {OFFER_COMBINE, 70, "Concatenation", SORT_CONTEXT_FREE}, .check = &check_concat};

static void run_complement(Call *call) {
  call_combine(call, LANGUAGE_COMPLEMENT);
}

const Method method_complement = {
    METHOD("complement", "Complement", CHAPTER_LANGUAGES, run_complement), .inputs = {"Language"},
    .options = {SHOW_OPTION}, .offer = {OFFER_COMBINE, 10, "Complement", SORT_REGULAR},
    .check = &check_complement};

static void run_star(Call *call) {
  call_combine(call, LANGUAGE_STAR);
}

const Method method_star = {METHOD("star", "Star", CHAPTER_LANGUAGES, run_star),
                            .inputs = {"Language"}, .options = {SHOW_OPTION},
                            .offer = {OFFER_COMBINE, 30, "Star", SORT_CONTEXT_FREE},
                            .check = &check_star};

static void run_reverse(Call *call) {
  call_combine(call, LANGUAGE_REVERSE);
}

const Method method_reverse = {METHOD("reverse", "Reversal", CHAPTER_LANGUAGES, run_reverse),
                               .inputs = {"Language"}, .options = {SHOW_OPTION},
                               .offer = {OFFER_COMBINE, 20, "Reversal", SORT_CONTEXT_FREE},
                               .check = &check_reverse};
