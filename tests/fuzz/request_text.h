// A request written as one text, which is what the fuzzers vary and `requests/` holds: a line for
// the operation, a `name=value` line per option, a blank line, then the inputs with `---` between.
#pragma once

#include <stdbool.h>
#include <stddef.h>

typedef enum { REQUEST_DONE, REQUEST_REFUSED, REQUEST_BROKE } RequestOutcome;

// Broke means the error `internal`, or a model whose canonical text does not read back the same.
// The option `output` sets the level, which is otherwise `steps`.
RequestOutcome try_request_text(const char *bytes, size_t size, int work);
