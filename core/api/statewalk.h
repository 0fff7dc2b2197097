// The core's one entry point. It takes plain strings and answers in JSON (docs/api.md).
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

// The caller frees the reply. Bad input gives a reply with "ok": false, never NULL.
char *statewalk_call(const Request *request);
