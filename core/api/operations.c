// Lists the table of operations itself.
#include "methods/call.h"

static void run(Call *call) {
  json_array(&call->facts, "operations");
  for (int i = 0; i < operation_count(); i++)
    write_operation(&call->facts, NULL, operation_at(i));
  json_end_array(&call->facts);
}

const Operation operation_operations = {
    .name = "operations",
    .title = "All operations",
    .run = run,
};
