#include "api/combining.h"

static void run(Call *call) {
  call_combine(call, LANGUAGE_DIFFERENCE);
}

const Operation operation_difference = {
    .name = "difference",
    .title = "Difference",
    .inputs = {"First language", "Second language"},
    .options = {SHOW_OPTION},
    .run = run,
};
