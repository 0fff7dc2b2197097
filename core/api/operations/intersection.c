#include "api/combining.h"

static void run(Call *call) {
  call_combine(call, LANGUAGE_INTERSECTION);
}

const Operation operation_intersection = {
    .name = "intersection",
    .title = "Intersection",
    .inputs = {"First language", "Second language"},
    .options = {SHOW_OPTION},
    .run = run,
};
