#pragma once

#include "base/context.h"

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

// After the standard headers, which it needs; its fail() is not the core's.
#include <cmocka.h>
#undef fail

// Each test gets a fresh Context as *state.
int open_context(void **state);
int close_context(void **state);
#define WITH_CONTEXT(test) cmocka_unit_test_setup_teardown(test, open_context, close_context)

// Seeded, so that every run is the same.
int random_below(int bound);
