#include "base/trial.h"

#include "base/intern.h"
#include "base/text.h"

Context *trial_open(TrialFrame *trial) {
  const Context *caller = trial->caller;
  Context *ctx = &trial->ctx;
  trial->arena.total = caller->arena->total; // the limit is on both together
  *ctx = *caller;
  ctx->asides = NULL;
  if (trial->scratch)
    ctx->arena = &trial->arena;
  if (!trial->budget)
    return ctx;
  *ctx = context_new(ctx->arena);
  ctx->work_left = trial->budget;
  ctx->conventions = caller->conventions;
  ctx->input = caller->input;
  ctx->has_question = caller->has_question;
  for (int symbol = 0; symbol < names_count(caller->alphabet); symbol++)
    names_add(ctx, ctx->alphabet, names_get(caller->alphabet, symbol));
  return ctx;
}

void trial_drop(const Context *ctx, Context *trial) {
  if (trial->arena != ctx->arena)
    arena_free(trial->arena);
}

static const char *kept(Context *ctx, const char *text) {
  return text ? format(ctx, "%s", text) : NULL;
}

bool trial_adopt(Context *ctx, Context *trial) {
  ctx->work_left = trial->work_left;
  if (failed(trial) && !failed(ctx)) {
    ctx->error_code = trial->error_code;
    ctx->error = trial->error;
    ctx->error.message = kept(ctx, trial->error.message);
    if (trial->arena == ctx->arena)
      ctx->edits = trial->edits;
    ErrorTag tag = trial->error_tag;
    ctx->error_tag = (ErrorTag){tag.id, kept(ctx, tag.name), kept(ctx, tag.suggestion)};
  }
  trial_drop(ctx, trial);
  return !failed(ctx);
}
