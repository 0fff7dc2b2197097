#pragma once

#include <stdint.h>

enum { REPLACEMENT_CHARACTER = 0xFFFD };

// The code point at *at, which moves past it. At the end: 0, and *at stays. A broken sequence
// gives REPLACEMENT_CHARACTER for its first byte.
int32_t utf8_next(const char **at);
int32_t utf8_peek(const char *at);
int utf8_length(const char *text);
int utf8_encode(int32_t code, char bytes[4]); // returns how many were written
