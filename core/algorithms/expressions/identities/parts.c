#include "algorithms/expressions/identities/parts.h"

static Regexes spliced_parts(Context *ctx, RegexKind kind, Regexes parts) {
  Regexes flat = {0};
  for (int i = 0; i < parts.count; i++) {
    const Regex *part = parts.items[i];
    if (part->kind != kind)
      PUSH(ctx, &flat, part);
    else
      for (int j = 0; j < part->parts.count; j++)
        PUSH(ctx, &flat, part->parts.items[j]);
  }
  spend(ctx, flat.count);
  return flat;
}

const Regex *regex_flat(Context *ctx, RegexKind kind, Regexes parts) {
  return regex_list(ctx, kind, spliced_parts(ctx, kind, parts));
}

const Regex *regex_flat_pair(Context *ctx, RegexKind kind, const Regex *left, const Regex *right) {
  return regex_flat(ctx, kind, (Regexes){(const Regex *[]){left, right}, 2, 2});
}

const Regex *regex_with_part(Context *ctx, const Regex *regex, int index, const Regex *part) {
  Regexes parts = regexes_splice(ctx, regex->parts, index, index + 1, part);
  bool is_list = regex->kind == REGEX_UNION || regex->kind == REGEX_CONCAT;
  return is_list ? regex_flat(ctx, regex->kind, parts)
                 : regex_new(ctx, regex->kind, regex->value, parts);
}

static Regexes seen_from(Context *ctx, Regexes list, Side side) {
  if (side == FROM_LEFT)
    return list;
  Regexes reversed = {NEW_ARRAY(ctx, const Regex *, list.count), list.count, list.count};
  for (int i = 0; i < list.count; i++)
    reversed.items[i] = list.items[list.count - 1 - i];
  spend(ctx, list.count);
  return reversed;
}

static Regexes listed_as(Context *ctx, RegexKind kind, const Regex *regex) {
  return regex->kind == kind ? regex->parts : spliced_parts(ctx, kind, (Regexes){&regex, 1, 1});
}

Regexes factors_from(Context *ctx, const Regex *regex, Side side) {
  return seen_from(ctx, listed_as(ctx, REGEX_CONCAT, regex), side);
}

const Regex *product_from(Context *ctx, Regexes factors, Side side) {
  return regex_flat(ctx, REGEX_CONCAT, seen_from(ctx, factors, side));
}

Regexes alternatives_of(Context *ctx, const Regex *regex) {
  return listed_as(ctx, REGEX_UNION, regex);
}

Regexes regexes_splice(Context *ctx, Regexes list, int from, int to, const Regex *part) {
  Regexes result = {0};
  for (int i = 0; i < from; i++)
    PUSH(ctx, &result, list.items[i]);
  if (part)
    PUSH(ctx, &result, part);
  for (int i = to; i < list.count; i++)
    PUSH(ctx, &result, list.items[i]);
  return result;
}

int regexes_find_kind(Regexes list, RegexKind kind) {
  for (int i = 0; i < list.count; i++)
    if (list.items[i]->kind == kind)
      return i;
  return -1;
}
