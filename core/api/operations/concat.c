#include "api/combining.h"

static void run(Call *call) {
  call_combine(call, LANGUAGE_CONCAT);
}

const Operation operation_concat = {
    .name = "concat",
    .title = "Concatenation",
    .inputs = {"First language", "Second language"},
    .options = {SHOW_OPTION},
    .run = run,
};
