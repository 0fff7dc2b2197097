// The outline of a proof: splits sorted by the runs of the word that their pumped pieces touch.
#include "methods/pumping/game/splits.h"

// In a word of more runs than this, kinds go by symbols alone.
enum { MOST_RUNS = 8, MOST_ROWS = 40 };

typedef struct {
  int kind;
  Split split; // the first of the row; `beats` has what beats them all
} Row;

static const char *run_text(Context *ctx, Ints word, const int *run_of, int at) {
  static const char *const ordinals[] = {"first", "second", "third", "fourth"};
  int rank = 0, runs = 0, size = 0;
  for (int i = 0; i < word.count; i++) {
    bool begins = word.items[i] == word.items[at] && (!i || run_of[i - 1] != run_of[i]);
    runs += begins;
    rank += begins && run_of[i] < run_of[at];
    size += run_of[i] == run_of[at];
  }
  const char *symbol = symbol_text(ctx, word.items[at]), *plural = size > 1 ? "’s" : "";
  return runs == 1 ? format(ctx, "the %s%s", symbol, plural)
                   : format(ctx, "the %s %s%s%s", ordinals[rank], size > 1 ? "run of " : "", symbol,
                            plural);
}

static const char *kind_text(Subject *s, Ints word, const int *run_of, Split split) {
  Context *ctx = s->ctx;
  const int *cuts = split.cuts;
  const char *v = as_name(ctx, "v"), *x = as_name(ctx, "x");
  const char *pumped = s->context_free ? "What is pumped" : as_name(ctx, "y");
  int first = cuts[0], last = cuts[3] - 1;
  if (run_of[word.count - 1] >= MOST_RUNS)
    return format(ctx, "%s begins with %s and ends with %s", pumped,
                  symbol_text(ctx, word.items[first]), symbol_text(ctx, word.items[last]));
  const char *from = run_text(ctx, word, run_of, first), *to = run_text(ctx, word, run_of, last);
  if (run_of[first] == run_of[last])
    return format(ctx, "%s lies within %s", pumped, from);
  if (!s->context_free)
    return format(ctx, "%s reaches from %s into %s", pumped, from, to);
  if (run_of[first] == run_of[cuts[1] - 1] && run_of[cuts[2]] == run_of[last])
    return format(ctx, "%s lies within %s, and %s within %s", v, from, x, to);
  return format(ctx, "%s reaches from %s into %s, and %s or %s holds different symbols", pumped,
                from, to, v, x);
}

void write_kinds(Json *json, Subject *s, Ints word, Verdict verdict) {
  Context *ctx = s->ctx;
  int *run_of = NEW_ARRAY(ctx, int, word.count + 1);
  for (int at = 1; at < word.count; at++)
    run_of[at] = run_of[at - 1] + (word.items[at] != word.items[at - 1]);
  Names kinds = {0};
  VEC(Row) rows = {0};
  for (int i = 0; i < verdict.splits.count && spend(ctx, word.count + rows.count); i++) {
    Row row = {.split = verdict.splits.items[i]}, *kin = NULL;
    row.kind = names_add(ctx, &kinds, kind_text(s, word, run_of, row.split));
    for (int r = 0; r < rows.count && !kin; r++) {
      Split other = rows.items[r].split;
      if (rows.items[r].kind == row.kind &&
          (other.beats ? other.beats & row.split.beats : other.exponent == row.split.exponent))
        kin = &rows.items[r];
    }
    if (kin)
      kin->split.beats &= row.split.beats;
    else
      PUSH(ctx, &rows, row);
  }
  json_array(json, "kinds");
  for (int kind = 0; kind < names_count(&kinds) && !failed(ctx); kind++) {
    json_object(json, NULL);
    json_rich(json, "where", names_get(&kinds, kind));
    json_array(json, "examples");
    for (int r = 0, shown = 0; r < rows.count && shown < MOST_ROWS; r++) {
      Split split = rows.items[r].split;
      if (rows.items[r].kind != kind)
        continue;
      int small = split.beats & 1U << 2 ? 2 : __builtin_ffs((int)split.beats) - 1;
      json_object(json, NULL);
      write_pumping(json, s, word, split, split.beats ? small : split.exponent);
      json_end_object(json);
      shown++;
    }
    json_end_array(json);
    json_end_object(json);
  }
  json_end_array(json);
}
