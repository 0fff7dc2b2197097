#include "api/side_change.h"

static void run(Call *call) {
  run_side_change(call, RIGHT_LINEAR);
}

const Operation operation_right_to_left = {
    .name = "right-to-left",
    .title = "From right-linear to left-linear",
    .inputs = {"Right-linear grammar"},
    .run = run,
};
