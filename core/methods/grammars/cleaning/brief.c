#include "methods/grammars/cleaning/brief.h"

enum { MOST_SPOKEN_SYMBOLS = 12, NO_BREAK_SPACE = 0xA0 };

const char *body_in_brief(Context *ctx, const Grammar *grammar, Ints body) {
  if (body.count <= MOST_SPOKEN_SYMBOLS)
    return body_text(ctx, grammar, body);
  body.count = MOST_SPOKEN_SYMBOLS - 2;
  return format(ctx, "%s …", body_text(ctx, grammar, body));
}

const char *rule_in_brief(Context *ctx, const Grammar *grammar, int rule) {
  Production production = grammar->rules.items[rule];
  return format(ctx, "%s → %s", variable_text(ctx, grammar, production.head),
                body_in_brief(ctx, grammar, production.body));
}

const char *bodies_in_brief(Context *ctx, const Grammar *grammar, Ints rules, int room) {
  Strings parts = {0};
  for (int i = 0; i < rules.count; i++) {
    const char *body = body_in_brief(ctx, grammar, rule_body(grammar, rules.items[i]));
    room -= utf8_length(rich_plain(ctx, body)) + 3;
    if (room < 0 && i && i < rules.count - 1)
      return format(ctx, "%s and %s more", join(ctx, parts, " | "),
                    number_text(ctx, rules.count - i));
    PUSH(ctx, &parts, body);
  }
  return rules.count ? join(ctx, parts, " | ") : "∅";
}

const char *with_bodies_whole(Context *ctx, const char *rich) {
  Text text = {0};
  for (const char *at = rich; *at; at++)
    if (*at == ' ' && at > rich && is_span_mark(at[-1]) && is_span_mark(at[1]))
      text_add_code(ctx, &text, NO_BREAK_SPACE);
    else
      text_add_part(ctx, &text, at, 1);
  return text_string(&text);
}
