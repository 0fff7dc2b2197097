// ε-closures, a line for each: "ε-closure(q0) = {q0,q1}", "ε*(q0) = …" or just "q0: q0, q1".
#include "practice/working/written_fa.h"
#include "regular/closure.h"
#include "regular/fa_text.h"

#include <string.h>

static bool parts_sides(Tokens term) {
  TokenKind kind = kind_at(term, 0);
  return kind == TOKEN_EQUALS || kind == TOKEN_ARROW || kind == TOKEN_BAR ||
         is_keyword(term, 0, "is");
}

// The subject is the term before the first sign, or else the first term. The value follows the
// last.
static void cut_line(Tokens line, Tokens *subject, Tokens *value) {
  while (parts_sides(line) || kind_at(line, 0) == TOKEN_STAR)
    take_count(&line, 1);
  Tokens before = *subject = take_term(&line);
  *value = line;
  for (bool parted = false; line.count;) {
    Tokens term = take_term(&line);
    if (parts_sides(term)) {
      *subject = parted ? *subject : before;
      *value = line.count || !parted ? line : *value;
      parted = true;
    }
    before = term;
  }
  if (kind_at(*value, value->count - 1) == TOKEN_BAR)
    value->count--;
}

// Says nothing if the line is right or still open. `done` has a flag for each state.
static Finding judge_line(Closer *closer, const Roster *states, Tokens line, bool *done) {
  Context *ctx = closer->ctx;
  Tokens subject, value;
  Ints from = {0}, given = {0};
  cut_line(line, &subject, &value);
  if (!roster_read_set(ctx, states, subject, &from) || !value.count ||
      !roster_read_set(ctx, states, value, &given))
    return (Finding){0};
  Ints closed = closure_of(closer, from);
  int wrong = first_difference(closed, given);
  if (wrong >= 0)
    return with_hint(
        found_wrong(ctx, place_of(value), "%s", wrong_closure_text(ctx, closer->fa, from, wrong)),
        format(ctx, "The closure is %s.", set_text(ctx, closer->fa, closed)));
  if (from.count == 1)
    done[from.items[0]] = true;
  return (Finding){0};
}

static bool is_closure_line(Tokens line) {
  return (kind_at(line, 0) == TOKEN_EMPTY_WORD || is_keyword(line, 0, "E C cl ec") ||
          strstr(line.items->text, "los") || strstr(line.items->text, "LOS")) &&
         (kind_at(line, 1) == TOKEN_OPEN || kind_at(line, 1) == TOKEN_STAR) &&
         has_kind(line, TOKEN_EQUALS);
}

bool pass_closures(Context *ctx, const Fa *fa, TokenLines *lines, Finding *finding) {
  Roster states = states_roster(ctx, fa);
  Closer closer = closer_new(ctx, fa);
  bool *done = NEW_ARRAY(ctx, bool, fa_state_count(fa));
  TokenLines others = {0};
  *finding = (Finding){0};
  for (int i = 0; i < lines->count && !finding->say && !failed(ctx); i++)
    if (is_closure_line(lines->items[i]))
      *finding = judge_line(&closer, &states, lines->items[i], done);
    else
      PUSH(ctx, &others, lines->items[i]);
  if (!finding->say && !others.count)
    *finding = found_unfinished(ctx, (Place){0}, "After the closures comes the table.");
  *lines = others;
  return !finding->say && !failed(ctx);
}

Finding check_closures(Context *ctx, const Sheet *sheet) {
  const Fa *fa = sheet->problem.fa;
  TokenLines lines = working_lines(ctx, sheet->text);
  Roster states = states_roster(ctx, fa);
  Closer closer = closer_new(ctx, fa);
  bool *done = NEW_ARRAY(ctx, bool, fa_state_count(fa));
  for (int i = 0; i < lines.count && !failed(ctx); i++) {
    Tokens line = lines.items[i];
    take_kind(&line, TOKEN_BAR);
    if (kind_at(line, 0) == TOKEN_DASH || is_keyword(line, 0, "state states"))
      continue; // a table's headings and ruling
    Finding finding = judge_line(&closer, &states, line, done);
    if (finding.say)
      return finding;
  }
  Ints left = {0};
  for (int state = 0; state < fa_state_count(fa); state++)
    if (!done[state])
      PUSH(ctx, &left, state);
  if (left.count)
    return found_unfinished(ctx, (Place){0}, "Still to close: %s.", states_text(ctx, fa, left));
  return found_right(ctx, "Every closure is right.");
}
