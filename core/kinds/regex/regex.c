#include "kinds/regex/regex.h"

static bool is_nullable(const Regex *regex) {
  int nullable_parts = 0;
  for (int i = 0; i < regex->parts.count; i++)
    nullable_parts += regex->parts.items[i]->nullable;
  switch (regex->kind) {
  case REGEX_EMPTY_WORD:
  case REGEX_STAR:
    return true;
  case REGEX_CONCAT:
  case REGEX_INTERSECTION:
    return nullable_parts == regex->parts.count;
  case REGEX_POWER:
    return nullable_parts || !regex->value;
  case REGEX_COMPLEMENT:
    return !nullable_parts;
  case REGEX_DIFFERENCE:
    return nullable_parts == 1 && regex->parts.items[0]->nullable;
  default:
    return nullable_parts > 0;
  }
}

const Regex *regex_new(Context *ctx, RegexKind kind, int value, Regexes parts) {
  Regex *regex = NEW(ctx, Regex);
  *regex = (Regex){.kind = kind, .value = value, .parts = parts, .depth = 1, .size = 1};
  regex->extended = kind >= REGEX_COMPLEMENT;
  for (int i = 0; i < parts.count; i++) {
    const Regex *part = parts.items[i];
    regex->depth = part->depth >= regex->depth ? part->depth + 1 : regex->depth;
    regex->size =
        regex->size + part->size < INT32_MAX / 2 ? regex->size + part->size : INT32_MAX / 2;
    regex->extended = regex->extended || part->extended;
  }
  regex->nullable = is_nullable(regex);
  spend(ctx, parts.count + 4);
  if (regex->depth <= LIMIT_NESTING)
    return regex;
  fail_limit(ctx, "levels of nesting", LIMIT_NESTING);
  return regex_leaf(ctx, REGEX_EMPTY_SET);
}

const Regex *regex_leaf(Context *ctx, RegexKind kind) {
  return regex_new(ctx, kind, 0, (Regexes){0});
}

const Regex *regex_symbol(Context *ctx, int symbol) {
  return symbol == EPSILON ? regex_leaf(ctx, REGEX_EMPTY_WORD)
                           : regex_new(ctx, REGEX_SYMBOL, symbol, (Regexes){0});
}

static Regexes parts_of(Context *ctx, const Regex *first, const Regex *second) {
  Regexes parts = {0};
  PUSH(ctx, &parts, first);
  if (second)
    PUSH(ctx, &parts, second);
  return parts;
}

const Regex *regex_unary(Context *ctx, RegexKind kind, const Regex *part) {
  return regex_new(ctx, kind, 0, parts_of(ctx, part, NULL));
}

const Regex *regex_binary(Context *ctx, RegexKind kind, const Regex *left, const Regex *right) {
  return regex_new(ctx, kind, 0, parts_of(ctx, left, right));
}

const Regex *regex_power(Context *ctx, const Regex *part, int exponent) {
  return regex_new(ctx, REGEX_POWER, exponent, parts_of(ctx, part, NULL));
}

const Regex *regex_list(Context *ctx, RegexKind kind, Regexes parts) {
  if (!parts.count)
    return regex_leaf(ctx, kind == REGEX_UNION ? REGEX_EMPTY_SET : REGEX_EMPTY_WORD);
  return parts.count == 1 ? parts.items[0] : regex_new(ctx, kind, 0, parts);
}
