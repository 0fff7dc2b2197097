#include "api/side_change.h"

static void run(Call *call) {
  run_side_change(call, LEFT_LINEAR);
}

const Operation operation_left_to_right = {
    .name = "left-to-right",
    .title = "From left-linear to right-linear",
    .inputs = {"Left-linear grammar"},
    .run = run,
};
