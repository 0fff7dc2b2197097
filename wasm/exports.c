// The module's three exports. engine.ts writes a request into memory as NUL-terminated strings:
// the operation, the output, each input, then each option's name and value.
#include "api/statewalk.h"

#include <malloc.h>
#include <stdlib.h>
#include <string.h>

#ifdef __wasm__
#define EXPORT(name) __attribute__((used, export_name(name)))
#else
#define EXPORT(name)
#endif

EXPORT("allocate") void *exported_allocate(size_t size);
EXPORT("release") void exported_release(void *memory);
EXPORT("call") char *exported_call(const char *strings, int input_count, int option_count);

void *exported_allocate(size_t size) {
  void *memory = calloc(size + 1, 1);
  if (!memory)
    abort();
  return memory;
}

void exported_release(void *memory) {
  free(memory);
}

// Growing the memory is slow, and by default the allocator asks for one page at a time.
__attribute__((constructor)) static void grow_in_large_steps(void) {
  enum { GRANULARITY_PARAMETER = -2, STEP_BYTES = 8 << 20 };
  mallopt(GRANULARITY_PARAMETER, STEP_BYTES);
}

static const char *take_string(const char **strings) {
  const char *string = *strings;
  *strings += strlen(string) + 1;
  return string;
}

char *exported_call(const char *strings, int input_count, int option_count) {
  const char **inputs = exported_allocate((size_t)input_count * sizeof *inputs);
  RequestOption *options = exported_allocate((size_t)option_count * sizeof *options);
  Request request = {.inputs = inputs,
                     .input_count = input_count,
                     .options = options,
                     .option_count = option_count};
  request.op = take_string(&strings);
  request.output = take_string(&strings);
  for (int i = 0; i < input_count; i++)
    inputs[i] = take_string(&strings);
  for (int i = 0; i < option_count; i++) {
    options[i].name = take_string(&strings);
    options[i].value = take_string(&strings);
  }
  char *reply = statewalk_call(&request);
  free(inputs);
  free(options);
  return reply;
}
