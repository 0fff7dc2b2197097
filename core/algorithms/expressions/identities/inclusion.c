// Inclusion is decided on position automata (a state per occurrence of a symbol), whose sets of
// states fit one machine word. The search is cut off at a fixed size and allocates nothing.
#include "algorithms/expressions/identities/inclusion.h"

bool has_part_alike(Context *ctx, const Regex *whole, const Regex *part) {
  for (int i = 0; i < whole->parts.count; i++)
    if (regex_alike(ctx, whole->parts.items[i], part))
      return true;
  return false;
}

int shared_length(Context *ctx, Regexes first, Regexes second) {
  int length = 0;
  while (length < first.count && length < second.count &&
         regex_alike(ctx, first.items[length], second.items[length]))
    length++;
  return length;
}

bool regexes_alike(Context *ctx, Regexes first, Regexes second) {
  return first.count == second.count && shared_length(ctx, first, second) == first.count;
}

static bool parts_among(Context *ctx, const Regex *first, const Regex *second) {
  for (int i = 0; i < first->parts.count; i++)
    if (!has_part_alike(ctx, second, first->parts.items[i]))
      return false;
  return true;
}

bool regex_alike(Context *ctx, const Regex *first, const Regex *second) {
  if (first == second)
    return true;
  if (!spend(ctx, 1) || first->kind != second->kind || first->value != second->value ||
      first->size != second->size || first->parts.count != second->parts.count)
    return false;
  return regexes_alike(ctx, first->parts, second->parts) ||
         (first->kind == REGEX_UNION && parts_among(ctx, first, second) &&
          parts_among(ctx, second, first));
}

enum { MOST_POSITIONS = 64, MOST_PAIRS = 160 };

typedef uint64_t PositionSet;

// Position 0 is the start, before any symbol.
typedef struct {
  int count, symbol[MOST_POSITIONS];
  PositionSet follow[MOST_POSITIONS], accepting;
  bool unfit;
} Positions;

typedef struct {
  PositionSet first, last;
} Rim;

static PositionSet only(int position) {
  return (PositionSet)1 << position;
}

static void let_follow(Positions *positions, PositionSet from, PositionSet to) {
  for (int at = 0; from; at++, from >>= 1)
    if (from & 1)
      positions->follow[at] |= to;
}

static Rim add_positions(Positions *positions, const Regex *regex) {
  if (regex->kind == REGEX_SYMBOL && positions->count < MOST_POSITIONS) {
    int at = positions->count++;
    positions->symbol[at] = regex->value;
    return (Rim){only(at), only(at)};
  }
  if (regex->kind == REGEX_SYMBOL || regex->kind == REGEX_POWER || regex->extended)
    positions->unfit = true;
  Rim rim = {0};
  bool nullable_so_far = true;
  for (int i = 0; i < regex->parts.count; i++) {
    const Regex *part = regex->parts.items[i];
    Rim next = add_positions(positions, part);
    if (regex->kind != REGEX_CONCAT) {
      rim = (Rim){rim.first | next.first, rim.last | next.last};
      continue;
    }
    let_follow(positions, rim.last, next.first);
    rim.first |= nullable_so_far ? next.first : 0;
    rim.last = next.last | (part->nullable ? rim.last : 0);
    nullable_so_far = nullable_so_far && part->nullable;
  }
  if (regex->kind == REGEX_STAR || regex->kind == REGEX_PLUS)
    let_follow(positions, rim.last, rim.first);
  return rim;
}

static bool find_positions(Positions *positions, const Regex *regex) {
  *positions = (Positions){.count = 1};
  Rim rim = add_positions(positions, regex);
  positions->follow[0] = rim.first;
  positions->accepting = rim.last | (regex->nullable ? only(0) : 0);
  return !positions->unfit;
}

static PositionSet advance(const Positions *positions, PositionSet from, int symbol) {
  PositionSet next = 0, reading = 0;
  for (int at = 0; at < positions->count; at++) {
    next |= from & only(at) ? positions->follow[at] : 0;
    reading |= positions->symbol[at] == symbol ? only(at) : 0;
  }
  return next & reading;
}

typedef struct {
  int inner;
  PositionSet outer;
} Pair;

// A pair is settled by an earlier one in which the outer expression had no more ways to go on.
static bool is_settled(const Pair *pairs, int count, Pair pair) {
  for (int i = 0; i < count; i++)
    if (pairs[i].inner == pair.inner && !(pairs[i].outer & ~pair.outer))
      return true;
  return false;
}

bool regex_covers(Context *ctx, const Regex *outer, const Regex *inner) {
  Positions big, small;
  if (outer->size > MOST_COVER_SIZE || inner->size > MOST_COVER_SIZE ||
      (inner->nullable && !outer->nullable) || !spend(ctx, 20 + 2 * (outer->size + inner->size)) ||
      !find_positions(&big, outer) || !find_positions(&small, inner))
    return false;
  Pair pairs[MOST_PAIRS];
  pairs[0] = (Pair){0, only(0)};
  for (int done = 0, count = 1; done < count; done++)
    for (int at = 1; at < small.count; at++) {
      if (!(small.follow[pairs[done].inner] & only(at)))
        continue;
      Pair next = {at, advance(&big, pairs[done].outer, small.symbol[at])};
      bool missed = small.accepting & only(at) && !(next.outer & big.accepting);
      if (missed || !next.outer || count == MOST_PAIRS || !spend(ctx, (big.count + count) / 2))
        return false;
      if (!is_settled(pairs, count, next))
        pairs[count++] = next;
    }
  return true;
}
