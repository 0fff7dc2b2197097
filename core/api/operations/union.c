#include "api/combining.h"

static void run(Call *call) {
  call_combine(call, LANGUAGE_UNION);
}

const Operation operation_union = {
    .name = "union",
    .title = "Union",
    .inputs = {"First language", "Second language"},
    .options = {SHOW_OPTION},
    .run = run,
};
