#include "base/rich.h"

#include "base/text.h"

static const char *span(Context *ctx, SpanMark mark, const char *content) {
  Text text = {0};
  text_add_code(ctx, &text, (int32_t)mark);
  for (int32_t code; (code = utf8_next(&content));)
    text_add_code(ctx, &text, code < ' ' ? REPLACEMENT_CHARACTER : code);
  text_add_code(ctx, &text, SPAN_END);
  return text_string(&text);
}

const char *as_name(Context *ctx, const char *name) {
  return span(ctx, SPAN_NAME, name);
}

const char *as_symbol(Context *ctx, const char *symbols) {
  return span(ctx, SPAN_SYMBOL, symbols);
}

const char *as_formula(Context *ctx, const char *formula) {
  return span(ctx, SPAN_FORMULA, formula);
}

const char *rich_plain(Context *ctx, const char *rich) {
  Text text = {0};
  for (; *rich; rich++)
    if (!is_span_mark(*rich))
      text_add_part(ctx, &text, rich, 1);
  return text_string(&text);
}
