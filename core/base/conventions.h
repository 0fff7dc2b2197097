// The course's notation. Whatever prints a model or a sentence takes these signs from here.
// methods/options.c maps options onto the fields.
#pragma once

#include <stdbool.h>

typedef struct {
  const char *union_sign; // "+", "∪" or "|"
  const char *empty_word; // "ε" or "λ"
  const char *accepting;  // "star" before the name, or a last "column" of 0 and 1
  bool is_anothers_work;  // the reader did not write what is judged: see whose()
} Conventions;
