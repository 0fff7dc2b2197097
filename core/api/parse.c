// Reads a text and gives it back: as a model, in canonical notation, and as a one-step picture.
#include "methods/call.h"

static void run(Call *call) {
  call->result = call->inputs[0];
  const Kind *kind = kind_of(call->result.kind);
  json_string(&call->facts, "kind", kind->name);
  kind->describe(&call->facts, call->trace, call->result);
}

const Method method_parse = {METHOD("parse", "As it was read", CHAPTER_NONE, run),
                             .inputs = {"Text"}};
