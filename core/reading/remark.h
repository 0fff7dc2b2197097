// A title or remark that a reader passed over. An editor keeps it as a comment.
#pragma once

#include "base/vec.h"

typedef struct {
  int line;
  const char *text;
  bool is_whole_line;
} PassedRemark;

typedef VEC(PassedRemark) PassedRemarks;
