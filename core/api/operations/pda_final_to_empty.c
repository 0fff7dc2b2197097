#include "api/acceptance_change.h"
#include "pushdown/acceptance.h"

static void run(Call *call) {
  run_acceptance_change(call, pda_by_empty_stack);
}

const Operation operation_pda_final_to_empty = {
    .name = "pda-final-to-empty",
    .title = "From final state to empty stack",
    .inputs = {"PDA"},
    .run = run,
};
