// ε-closures, a line for each: "ε-closure(q0) = {q0,q1}", "ε*(q0) = …" or just "q0: q0, q1".
#include "sheets/automata/written_fa.h"

#include <string.h>

static bool parts_sides(Tokens term) {
  TokenKind kind = kind_at(term, 0);
  return kind == TOKEN_EQUALS || kind == TOKEN_ARROW || kind == TOKEN_BAR ||
         is_keyword(term, 0, "is");
}

// The subject is the term before the first sign, or else the first term. The value is the last
// stretch between signs that is in brackets, or else the last: "= {q0,q1} = A" only gives a name.
static void cut_line(Tokens line, Tokens *subject, Tokens *value) {
  while (parts_sides(line) || kind_at(line, 0) == TOKEN_STAR)
    take_count(&line, 1);
  Tokens before = *subject = take_term(&line);
  *value = line;
  for (bool parted = false; line.count;) {
    Tokens term = take_term(&line);
    if (parts_sides(term)) {
      *subject = parted ? *subject : before;
      if (parted &&
          (!line.count || (kind_at(*value, 0) == TOKEN_OPEN && kind_at(line, 0) != TOKEN_OPEN))) {
        value->count = (int)(term.items - value->items);
        return;
      }
      *value = line;
      parted = true;
    }
    before = term;
  }
  if (kind_at(*value, value->count - 1) == TOKEN_BAR)
    value->count--;
}

// Without the signs of a union, and a closing full stop.
static Tokens members_in(Context *ctx, const Roster *states, Tokens value) {
  VEC(Token) kept = {0};
  for (int i = 0; i < value.count; i++)
    if (!is_keyword(value, i, "∪ U + .") || names_find(&states->names, value.items[i].text) >= 0)
      PUSH(ctx, &kept, value.items[i]);
  return (Tokens){kept.items, kept.count};
}

Finding judge_closure_line(Closer *closer, const Roster *states, Tokens line, bool *done) {
  Context *ctx = closer->ctx;
  Tokens subject, value;
  Ints from = {0}, given = {0};
  cut_line(line, &subject, &value);
  value = members_in(ctx, states, value);
  bool (*read)(Context *, const Roster *, Tokens, Ints *) = done ? roster_read_set : is_state_set;
  if (!read(ctx, states, subject, &from) || !value.count || !read(ctx, states, value, &given))
    return (Finding){0};
  Ints closed = closure_of(closer, from);
  int wrong = first_difference(closed, given);
  if (wrong >= 0)
    return with_hint(
        found_wrong(ctx, place_of(value), "%s", wrong_closure_text(ctx, closer->fa, from, wrong)),
        format(ctx, "The closure is %s.", set_text(ctx, closer->fa, closed)));
  if (done && from.count == 1)
    done[from.items[0]] = true;
  return (Finding){0};
}

// "δ({q0,q1}, a) = … = {q2}" may be about either automaton, so it may close on either side, or not.
static Finding judge_move(Closer *closer, const Roster *states, Tokens line) {
  Context *ctx = closer->ctx;
  Tokens subject, value;
  Ints from = {0}, given = {0}, wanted = {0};
  cut_line(line, &subject, &value);
  if (kind_at(subject, 0) != TOKEN_OPEN || subject.count < 5 || kind_at(value, 0) != TOKEN_OPEN)
    return (Finding){0};
  int symbol = names_find(ctx->alphabet, subject.items[subject.count - 2].text);
  if (symbol < 0 || !is_state_set(ctx, states, members_in(ctx, states, value), &given) ||
      *subject.items[1].text != *value.items->text ||
      !is_state_set(ctx, states, (Tokens){subject.items + 1, subject.count - 3}, &from))
    return (Finding){0};
  for (int way = 0; way < 4; way++) {
    wanted = move_of(closer, way & 2 ? closure_of(closer, from) : from, symbol);
    wanted = way & 1 ? closure_of(closer, wanted) : wanted;
    if (ints_equal(wanted, given))
      return (Finding){0};
  }
  return found_wrong(ctx, place_of(value), "%s",
                     wrong_target_text(ctx, closer->fa, closure_of(closer, from), symbol,
                                       first_difference(wanted, given)));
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
  int heading = last_symbol_line(ctx, *lines);
  TokenLines others = {0};
  *finding = (Finding){0};
  for (int i = 0; i < lines->count && !finding->say && !failed(ctx); i++)
    if (is_closure_line(lines->items[i]))
      *finding = judge_closure_line(&closer, &states, lines->items[i], NULL);
    else if (i < heading && is_keyword(lines->items[i], 0, "δ δ' d d' delta move"))
      *finding = judge_move(&closer, &states, lines->items[i]);
    else
      PUSH(ctx, &others, lines->items[i]);
  if (!finding->say && !others.count)
    *finding = found_unfinished(ctx, (Place){0}, "After the closures comes the table.");
  *lines = others;
  return !finding->say && !failed(ctx);
}
