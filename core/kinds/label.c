#include "kinds/label.h"

#include "reading/cursor.h"

#include <string.h>

Cut cut_at_sign(Context *ctx, const char *text, const char *signs, bool last) {
  Cursor cursor = cursor_new(text);
  const char *end = NULL, *rest = "";
  int32_t sign = 0;
  while (cursor_peek(&cursor) && (last || !sign) && spend(ctx, 4)) {
    const char *at = cursor.at;
    if (cursor_peek(&cursor) == '"') {
      cursor_quoted(ctx, &cursor);
      continue;
    }
    int32_t code = cursor_take_arrow(&cursor) ? ARROW : cursor_next(&cursor);
    if (code < 0x80 && strchr(signs, code))
      sign = code, end = at, rest = cursor.at;
  }
  return (Cut){trimmed(ctx, text, end ? end : cursor.at), rest + strspn(rest, " "), sign};
}

void end_move(Json *json, const char *left, const char *right) {
  json_string(json, "left", left);
  json_string(json, "right", right);
  json_end_object(json);
}

void write_label_moves(Json *json, const Editing *editing, const char *label) {
  Context *ctx = json->ctx;
  check_readable(ctx, label);
  json_array(json, "moves");
  for (Cut line = {.rest = label}; *line.rest && !failed(ctx);) {
    line = cut_at_sign(ctx, line.rest, "\n", false);
    if (*line.front)
      editing->read_label(json, line.front);
  }
  json_end_array(json);
}
