#include "api/combining.h"

static void run(Call *call) {
  call_combine(call, LANGUAGE_COMPLEMENT);
}

const Operation operation_complement = {
    .name = "complement",
    .title = "Complement",
    .inputs = {"Language"},
    .options = {SHOW_OPTION},
    .run = run,
};
