// A machine as it was written, finished or not, in the pieces that an editor works with.
#include "kinds/sketch.h"
#include "methods/call.h"

static void run(Call *call) {
  call->ctx->input = 0;
  write_sketch(&call->facts, call->request->inputs[0]);
}

const Method method_sketch = {METHOD("sketch", "As it was written", CHAPTER_NONE, run),
                              .inputs = {"Text"}, .reads_itself = {true}};
