#include "base/scratch.h"

Context *scratch_open(const Context *ctx, Scratch *scratch) {
  *scratch = (Scratch){.arena = {.total = ctx->arena->total}, .ctx = *ctx};
  scratch->ctx.arena = &scratch->arena;
  return &scratch->ctx;
}

bool scratch_close(Context *ctx, Context *scratch) {
  ctx->work_left = scratch->work_left;
  if (failed(scratch))
    fail(ctx, scratch->error_code, "%s", scratch->error.message);
  arena_free(scratch->arena);
  return !failed(ctx);
}
