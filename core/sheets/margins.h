// What students write around their working: numbers, labels, reasons and sentences, and a
// keyboard's stand-ins for signs. The problem says which letters can be meant as symbols.
#pragma once

#include "sheets/sheet.h"

typedef enum {
  IN_TABLES, // names are free and words have meanings, so these two keep their words
  IN_MODEL,
  IN_RULES, // keeps lines without a rule, which may name sets
  IN_EQUATIONS,
  IN_DERIVATION,
  IN_RUN,
} Writing;

// The working with these blanked or replaced, and everything else at the place that it had.
const char *without_margins(Context *ctx, const Sheet *sheet, Writing writing);
