#include "api/combining.h"

static void run(Call *call) {
  call_combine(call, LANGUAGE_REVERSE);
}

const Operation operation_reverse = {
    .name = "reverse",
    .title = "Reversal",
    .inputs = {"Language"},
    .options = {SHOW_OPTION},
    .run = run,
};
