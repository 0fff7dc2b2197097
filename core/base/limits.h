// What one call may use. Passing a limit gives the error `limit`; docs/limits.md lists them.
#pragma once

enum {
  LIMIT_TEXT_BYTES = 8 << 20,
  LIMIT_NESTING = 500,
  LIMIT_SYMBOLS = 4096,
  LIMIT_STATES = 1 << 20,
  LIMIT_STEPS = 20000,
  LIMIT_WORK = 300 * 1000 * 1000,
  // Half of the module's 512 MB: a loop notices this limit only at its next spend().
  LIMIT_MEMORY_BYTES = 256 << 20,
};
