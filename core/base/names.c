#include "base/names.h"

#include "base/text.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

int name_compare(const char *a, const char *b) {
  while (*a && *b) {
    size_t a_digits = strspn(a, "0123456789"), b_digits = strspn(b, "0123456789");
    if (a_digits && b_digits && a_digits != b_digits)
      return a_digits < b_digits ? -1 : 1;
    size_t span = a_digits && b_digits ? a_digits : 1;
    int order = memcmp(a, b, span);
    if (order)
      return order;
    a += span;
    b += span;
  }
  return (*a != 0) - (*b != 0);
}

static int compare_entries(const void *a, const void *b) {
  return name_compare(*(const char *const *)a, *(const char *const *)b);
}

void names_sort(Strings names) {
  if (names.count)
    qsort(names.items, (size_t)names.count, sizeof *names.items, compare_entries);
}

Ints names_in_order(Context *ctx, const Names *names) {
  Ints order = ints_range(ctx, names_count(names));
  int in_order = 1; // as those of a large machine usually are
  while (in_order < names_count(names) &&
         name_compare(names_get(names, in_order - 1), names_get(names, in_order)) < 0)
    in_order++;
  if (in_order >= names_count(names))
    return order;
  Strings sorted = names_of(ctx, names, order);
  names_sort(sorted);
  for (int i = 0; i < sorted.count; i++)
    order.items[i] = names_find(names, sorted.items[i]);
  return order;
}

const char *name_fresh(Context *ctx, const Names *taken, const char *wanted) {
  while (names_find(taken, wanted) >= 0)
    wanted = format(ctx, "%s'", wanted);
  return wanted;
}

const char *name_letters(Context *ctx, int number) {
  return format(ctx, "%s%c", number < 26 ? "" : name_letters(ctx, number / 26 - 1),
                'A' + number % 26);
}

int names_split(Context *ctx, const Names *names, const char *joined, Ints *parts) {
  int size = (int)strlen(joined), longest = 0;
  for (int i = 0; i < names_count(names); i++)
    if (names->keys.items[i].size > longest)
      longest = names->keys.items[i].size;
  spend(ctx, names_count(names));
  // ways[at] counts the readings of the rest of the text; first[at] begins the preferred one.
  unsigned char *ways = NEW_ARRAY(ctx, unsigned char, size + 1);
  int *first = NEW_ARRAY(ctx, int, size + 1);
  ways[size] = 1;
  for (int at = size - 1; at >= 0 && spend(ctx, (int64_t)longest * (1 + longest / 16)); at--)
    for (int length = 1; length <= longest && at + length <= size; length++) {
      int name = ways[at + length] ? names_find_part(names, joined + at, length) : -1;
      if (name < 0)
        continue;
      first[at] = name;
      ways[at] = ways[at] ? 2 : ways[at + length];
    }
  for (int at = 0; ways[0] && at < size; at += names->keys.items[first[at]].size)
    PUSH(ctx, parts, first[at]);
  return ways[0];
}

static int shape_of(char c) {
  int lower = tolower((unsigned char)c);
  return lower == 'o' ? '0' : lower == 'l' || lower == 'i' ? '1' : lower;
}

const char *names_lookalike(const Names *names, const char *typo) {
  for (int i = 0; i < names_count(names); i++) {
    const char *name = names_get(names, i);
    size_t at = 0;
    while (name[at] && shape_of(name[at]) == shape_of(typo[at]))
      at++;
    if (!name[at] && !typo[at])
      return name;
  }
  return NULL;
}
