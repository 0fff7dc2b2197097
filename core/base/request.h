// What the core is asked, in plain strings.
#pragma once

typedef struct {
  const char *name, *value;
} RequestOption;

typedef struct {
  const char *op;
  const char *output; // "facts", "model" or "steps"
  const char *const *inputs;
  int input_count;
  const RequestOption *options;
  int option_count;
  int work; // a smaller budget than the usual, or 0
} Request;

// An operation, with at most one option.
typedef struct {
  const char *op, *option, *value;
} Job;
