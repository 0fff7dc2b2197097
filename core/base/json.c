#include "base/json.h"

#include "base/rich.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

static void put(Json *json, const char *raw) {
  text_add(json->ctx, &json->text, raw);
}

static void put_quoted(Json *json, const char *at, const char *end) {
  put(json, "\"");
  while (at < end) {
    int32_t code = utf8_next(&at);
    if (code == '\n')
      put(json, "\\n");
    else if (code < ' ' || code == '"' || code == '\\')
      text_addf(json->ctx, &json->text, "\\u%04x", (unsigned)code);
    else
      text_add_code(json->ctx, &json->text, code);
  }
  put(json, "\"");
}

static void begin_value(Json *json, const char *key) {
  if (json->needs_comma)
    put(json, ",");
  if (key) {
    put_quoted(json, key, key + strlen(key));
    put(json, ":");
  }
  json->needs_comma = true;
}

static void open_with(Json *json, const char *key, const char *bracket) {
  begin_value(json, key);
  put(json, bracket);
  json->needs_comma = false;
}

static void close_with(Json *json, const char *bracket) {
  put(json, bracket);
  json->needs_comma = true;
}

void json_object(Json *json, const char *key) {
  open_with(json, key, "{");
}

void json_end_object(Json *json) {
  close_with(json, "}");
}

void json_array(Json *json, const char *key) {
  open_with(json, key, "[");
}

void json_end_array(Json *json) {
  close_with(json, "]");
}

void json_string(Json *json, const char *key, const char *value) {
  begin_value(json, key);
  put_quoted(json, value, value + strlen(value));
}

void json_int(Json *json, const char *key, int64_t value) {
  char digits[24];
  snprintf(digits, sizeof digits, "%" PRId64, value);
  begin_value(json, key);
  put(json, digits);
}

void json_bool(Json *json, const char *key, bool value) {
  begin_value(json, key);
  put(json, value ? "true" : "false");
}

void json_strings(Json *json, const char *key, Strings values) {
  json_array(json, key);
  for (int i = 0; i < values.count; i++)
    json_string(json, NULL, values.items[i]);
  json_end_array(json);
}

void json_names(Json *json, const char *key, const Names *names, Ints numbers) {
  json_array(json, key);
  for (int i = 0; i < numbers.count && spend(json->ctx, 10); i++)
    json_string(json, NULL, names_get(names, numbers.items[i]));
  json_end_array(json);
}

void json_place(Json *json, Place place) {
  if (!place.line)
    return;
  json_int(json, "line", place.line);
  json_int(json, "column", place.column);
  json_int(json, "length", place.length);
}

void json_rich(Json *json, const char *key, const char *rich) {
  static const char *const kinds[] = {
      [SPAN_NAME] = "name", [SPAN_SYMBOL] = "symbol", [SPAN_FORMULA] = "formula"};
  json_array(json, key);
  while (*rich) {
    const char *kind = is_span_mark(*rich) ? kinds[(int)*rich++] : NULL;
    const char *start = rich;
    while (*rich && !is_span_mark(*rich))
      rich++;
    if (rich == start)
      continue;
    if (kind) {
      json_array(json, NULL);
      json_string(json, NULL, kind);
    }
    begin_value(json, NULL);
    put_quoted(json, start, rich);
    if (kind)
      json_end_array(json);
  }
  json_end_array(json);
}

void json_object_of(Json *json, const char *key, const Json *members) {
  json_object(json, key);
  put(json, text_string(&members->text));
  json_end_object(json);
}

void json_array_of(Json *json, const char *key, const Json *members) {
  json_array(json, key);
  put(json, text_string(&members->text));
  json_end_array(json);
}

void json_clear(Json *json) {
  json->text.count = 0;
  json->needs_comma = false;
}
