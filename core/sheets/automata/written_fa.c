#include "sheets/automata/written_fa.h"

#include "algorithms/automata/compare.h"
#include "sheets/margins.h"

TokenLines working_lines(Context *ctx, const Sheet *sheet) {
  TokenLines all = {0}, lines = {0};
  tokenize(ctx, without_margins(ctx, sheet, IN_TABLES), &all);
  for (int i = 0; i < all.count; i++) {
    Tokens line = all.items[i], rest = line;
    for (int at = line.count - 3; at > 1 && at > line.count - 5; at--) // as in "D D D (dead state)"
      if (*line.items[at].text == '(' && is_keyword(line, at + 1, "dead trap new itself") &&
          kind_at(line, at + 2) != TOKEN_COMMA && kind_at(line, line.count - 1) == TOKEN_CLOSE)
        line.count = at;
    take_count(&rest, 1);
    take_kind(&rest, TOKEN_EQUALS);
    if (rest.count || !kind_headed(line.items->text))
      PUSH(ctx, &lines, line);
  }
  if (!lines.count)
    fail_at(ctx, (Place){1, 1, 1}, "There is nothing to read yet.");
  return lines;
}

Roster states_roster(Context *ctx, const Fa *fa) {
  Roster roster = {.unknown = "is not a state of the problem.", .takes_shorthand = true};
  for (int state = 0; state < fa_state_count(fa); state++)
    roster_add(ctx, &roster, fa_name(ctx, fa, state));
  return roster;
}

bool is_state_set(Context *ctx, const Roster *states, Tokens tokens, Ints *members) {
  Context *trial = TRIAL(ctx);
  bool is_set = roster_read_set(trial, states, tokens, members);
  return spend(ctx, ctx->work_left - trial->work_left + 1) && is_set;
}

Tokens written_cell(Context *ctx, const FaDraft *draft, int state, int symbol) {
  for (int i = 0; i < draft->moves.count && spend(ctx, 1); i++)
    if (draft->moves.items[i].from == state && draft->moves.items[i].symbol == symbol)
      return draft->moves.items[i].targets;
  return (Tokens){0};
}

bool is_marked_accepting(const FaDraft *draft, int state) {
  return ints_find(draft->accepting, state) >= 0;
}

Place state_place(const FaDraft *draft, int state) {
  return state < draft->row_names.count ? place_of(draft->row_names.items[state]) : (Place){0};
}

Finding found_blank_cell(Context *ctx, const FaDraft *draft, int state, int symbol) {
  return found_unfinished(ctx, state_place(draft, state), "Row %s has nothing under %s yet.",
                          as_name(ctx, names_get(&draft->states.names, state)),
                          symbol_text(ctx, symbol));
}

Finding found_no_marks(Context *ctx) {
  return found_unfinished(ctx, (Place){0}, "The moves are done. Now put * by each accepting row.");
}

Finding exposed_by(Context *ctx, Finding finding, Ints word, bool should_accept) {
  finding.say = format(ctx, "%s As it stands, %s table wrongly %s %s.", finding.say, whose(ctx),
                       should_accept ? "rejects" : "accepts", word_text(ctx, word));
  return with_witness(finding, word, should_accept);
}

Finding finding_of_grade(const Grade *grade) {
  Finding finding = {.standing = grade_is_correct(grade) ? WORKING_RIGHT : WORKING_WRONG,
                     .say = grade->say,
                     .hint = grade->hint.text};
  return grade->wrong_language ? with_witness(finding, grade->witness, grade->should_accept)
                               : finding;
}

Ints word_telling_apart(Context *ctx, const Fa *fa, int p, int q, bool *in_first) {
  Fa from_p = *fa, from_q = *fa;
  from_p.start = p;
  from_q.start = q;
  Comparison comparison = fa_compare(ctx, &from_p, &from_q);
  *in_first = comparison.in_first;
  return comparison.witness;
}
