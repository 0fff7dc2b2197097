// Sets of variables in a reply.
#pragma once

#include "base/json.h"
#include "grammar/grammar.h"

void write_variables(Json *json, const char *key, const Grammar *grammar, Ints variables);
