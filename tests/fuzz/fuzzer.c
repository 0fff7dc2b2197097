// libFuzzer's entry. A target is the start of a request, in STATEWALK_FUZZ_START, that the fuzzer's
// bytes complete. run.js has the targets.
#include "request_text.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

// Small, so that time goes on new inputs, and so that the budget runs out in many places.
enum { WORK = 300000 };

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  const char *start = getenv("STATEWALK_FUZZ_START");
  size_t start_size = start ? strlen(start) : 0;
  char *text = malloc(start_size + size + 1);
  if (!text)
    abort();
  memcpy(text, start ? start : "", start_size + 1);
  memcpy(text + start_size, data, size);
  if (try_request_text(text, start_size + size, WORK) == REQUEST_BROKE)
    abort();
  free(text);
  return 0;
}
