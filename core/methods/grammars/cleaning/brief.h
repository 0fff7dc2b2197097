// Bodies and rules, cut short to fit a sentence or a line of working. All are rich strings.
#pragma once

#include "kinds/grammar/text.h"

enum { WRITTEN_ROOM = 110 }; // characters on a line of working

// "a S | b", cut short after about `room` characters.
const char *bodies_in_brief(Context *ctx, const Grammar *grammar, Ints rules, int room);
const char *body_in_brief(Context *ctx, const Grammar *grammar, Ints body);
const char *rule_in_brief(Context *ctx, const Grammar *grammar, int rule);

// So that a long line breaks between bodies, and never between two symbols of one.
const char *with_bodies_whole(Context *ctx, const char *rich);
