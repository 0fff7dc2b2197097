// Titles, remarks and descriptions that the readers pass over. An editor keeps them as comments.
#pragma once

#include "base/context.h"
#include "base/vec.h"

typedef struct {
  Place place;
  bool is_whole_line;
} Aside;

typedef struct Asides {
  VEC(Aside) list;
} Asides;

static inline void keep_aside(Context *ctx, Place place, bool is_whole_line) {
  if (ctx->asides)
    PUSH(ctx, &ctx->asides->list, (Aside){place, is_whole_line});
}
