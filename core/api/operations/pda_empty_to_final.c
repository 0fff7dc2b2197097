#include "api/acceptance_change.h"
#include "pushdown/acceptance.h"

static void run(Call *call) {
  run_acceptance_change(call, pda_by_final_state);
}

const Operation operation_pda_empty_to_final = {
    .name = "pda-empty-to-final",
    .title = "From empty stack to final state",
    .inputs = {"PDA"},
    .run = run,
};
