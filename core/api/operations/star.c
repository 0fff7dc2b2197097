#include "api/combining.h"

static void run(Call *call) {
  call_combine(call, LANGUAGE_STAR);
}

const Operation operation_star = {
    .name = "star",
    .title = "Star",
    .inputs = {"Language"},
    .options = {SHOW_OPTION},
    .run = run,
};
