// Writes JSON as it goes. Every value takes a key, which is NULL inside an array.
#pragma once

#include "base/intern.h"
#include "base/text.h"

typedef struct {
  Context *ctx;
  Text text;
  bool needs_comma;
} Json;

static inline Json json_new(Context *ctx) {
  return (Json){.ctx = ctx};
}

void json_object(Json *json, const char *key);
void json_end_object(Json *json);
void json_array(Json *json, const char *key);
void json_end_array(Json *json);

void json_string(Json *json, const char *key, const char *value);
void json_int(Json *json, const char *key, int64_t value);
void json_bool(Json *json, const char *key, bool value);
void json_strings(Json *json, const char *key, Strings values);
void json_names(Json *json, const char *key, const Names *names, Ints numbers);
// The members `line`, `column` and `length`, if there is a place.
void json_place(Json *json, Place place);
// A rich string (rich.h), as an array of plain strings and [kind, text] pairs.
void json_rich(Json *json, const char *key, const char *rich);

// Puts what was written to `members` into a new object or array.
void json_object_of(Json *json, const char *key, const Json *members);
void json_array_of(Json *json, const char *key, const Json *members);

void json_clear(Json *json);
