#include "methods/finite/minimize/merging/sheet.h"

#include "algorithms/automata/hopcroft.h"
#include "algorithms/automata/useful.h"
#include "reading/rule_list.h"
#include "sheets/automata/written_fa.h"

#include <ctype.h>

int merging_state(Merging *m, Tokens term) {
  Ints members = {0};
  if (!starts_name(term))
    return -1;
  if (is_state_set(m->ctx, &m->states, term, &members) && members.count)
    return members.count == 1 ? members.items[0] : -1;
  bool names_trap =
      kind_at(term, 0) == TOKEN_EMPTY_SET || is_keyword(term, 0, "trap dead sink d t qd qt t0");
  return names_trap && m->own_states < fa_state_count(m->fa) ? m->own_states : -1;
}

bool merging_set(Merging *m, Tokens tokens, Ints *members) {
  Ints part = {0};
  while (tokens.count && !failed(m->ctx)) {
    Tokens term = take_term(&tokens);
    int state = merging_state(m, term);
    if (state >= 0)
      PUSH(m->ctx, members, state);
    else if (kind_at(term, 0) == TOKEN_OPEN)
      merging_set(m, term_inside(term), members);
    else if (roster_read_set(m->ctx, &m->states, term, &part))
      ints_append(m->ctx, members, part);
  }
  return !failed(m->ctx);
}

bool merging_is_word(Merging *m, Tokens term) {
  Ints members = {0};
  const char *text = kind_at(term, 0) == TOKEN_NAME ? term.items->text : "";
  return *text && islower((unsigned char)text[1]) && merging_state(m, term) < 0 &&
         !is_state_set(m->ctx, &m->states, term, &members);
}

bool merging_is_move(Merging *m, Tokens line) {
  return is_keyword(line, 0, "δ δ' d delta") && kind_at(line, 1) == TOKEN_OPEN &&
         *line.items[1].text == '(' && roster_find(m->ctx, &m->states, (Tokens){line.items, 1}) < 0;
}

int merging_target(const Merging *m, int state, int symbol) {
  return fa_moves_on(m->fa, state, symbol).items->to;
}

Finding tell_apart(Merging *m, Finding finding, int p, int q) {
  Context *ctx = m->ctx;
  bool from_p;
  Ints word = word_telling_apart(ctx, m->fa, p, q, &from_p);
  if (word.count)
    finding.say = format(ctx, "%s The word %s is accepted from %s, and not from %s.", finding.say,
                         word_text(ctx, word), state_text(ctx, m->fa, from_p ? p : q),
                         state_text(ctx, m->fa, from_p ? q : p));
  return finding;
}

const char *alike_text(Merging *m, int p, int q) {
  return format(m->ctx, "no word tells %s from %s", state_text(m->ctx, m->fa, p),
                state_text(m->ctx, m->fa, q));
}

const char *one_accepts_text(Merging *m, int p, int q) {
  bool p_accepts = m->fa->accept.items[p];
  return format(m->ctx, "%s accepts and %s does not", state_text(m->ctx, m->fa, p_accepts ? p : q),
                state_text(m->ctx, m->fa, p_accepts ? q : p));
}

// The count of lines if there is no DFA.
static int first_dfa_line(const Context *ctx, TokenLines lines) {
  int heading = -1;
  for (int i = 0; i < lines.count; i++) {
    Tokens line = lines.items[i];
    if ((has_kind(line, TOKEN_ARROW) || has_kind(line, TOKEN_STAR)) && heading >= 0)
      return heading;
    if (is_symbol_line(ctx, line))
      heading = i;
    else if (is_keyword(line, 0, "start initial states alphabet") && line.count > 1 &&
             i + 1 < lines.count && is_rule_list((TokenLines){lines.items + i, lines.count - i, 0}))
      return i;
  }
  return lines.count;
}

static Finding judge_minimal(Context *ctx, TokenLines lines, const Fa *problem) {
  FaDraft draft;
  const Fa *fa = draft_from_lines(ctx, answer_lines(ctx, lines), &draft)
                     ? fa_from_draft(ctx, &draft, CLAIMS_NOTHING)
                     : NULL;
  Finding finding = fa ? judge_automaton(ctx, BUILD_DFA, &draft, fa, problem) : (Finding){0};
  const Dfa *dfa =
      !failed(ctx) && finding.standing == WORKING_RIGHT ? dfa_with_trap(ctx, fa) : NULL;
  if (!dfa)
    return finding;
  Ints classes = dfa_classes(ctx, dfa);
  const bool *reached = fa_reached_from(ctx, fa, ints_of(ctx, fa->start));
  for (int q = 0; q < fa_state_count(fa) && spend(ctx, q); q++) {
    if (!reached[q])
      finding = found_unfinished(ctx, state_place(&draft, q), "No word reaches %s, so drop it.",
                                 state_text(ctx, fa, q));
    for (int p = 0; p < q; p++)
      if (reached[p] && reached[q] && classes.items[p] == classes.items[q])
        return found_wrong(ctx, state_place(&draft, q),
                           "%s DFA accepts the right words, but it is not minimal: no word tells "
                           "%s from %s, so they merge.",
                           whose_capital(ctx), state_text(ctx, fa, p), state_text(ctx, fa, q));
  }
  return finding;
}

static bool prepare(Merging *m, const Fa *problem) {
  Context *ctx = m->ctx;
  const Dfa *dfa = dfa_with_trap(ctx, problem);
  m->fa = dfa ? dfa_as_fa(ctx, dfa) : NULL;
  if (!m->fa)
    return false;
  m->own_states = fa_state_count(problem);
  m->classes = dfa_classes(ctx, dfa);
  m->states = states_roster(ctx, problem);
  m->needed = fa_reached_from(ctx, m->fa, ints_of(ctx, problem->start));
  const bool *alive = fa_can_accept(ctx, m->fa);
  for (int state = 0; state < fa_state_count(m->fa) && !failed(ctx); state++)
    m->needed[state] &= alive[state];
  return !failed(ctx);
}

Finding check_merging(Context *ctx, const Sheet *sheet, SearchChecker *check_search) {
  const Fa *problem = sheet->problem.fa;
  TokenLines lines = working_lines(ctx, sheet);
  int first = first_dfa_line(ctx, lines);
  Merging merging = {
      .ctx = ctx, .search = {lines.items, first, first}, .has_dfa = first < lines.count};
  if (first && !fa_is_deterministic(problem))
    fail_at(ctx, place_of(lines.items[0]),
            "The problem is not a DFA. Give the DFA that you worked on as the problem, or write "
            "only your minimal DFA here.");
  Finding finding = {0};
  if (first && !failed(ctx) && prepare(&merging, problem))
    finding = check_search(&merging);
  if (failed(ctx) || finding.say)
    return finding;
  if (!merging.has_dfa)
    return found_right(ctx, "This is right, and it finds just the states that merge. To have the "
                            "minimal DFA checked too, write its table underneath.");
  TokenLines rest = {lines.items + first, lines.count - first, lines.count - first};
  return judge_minimal(ctx, rest, problem);
}
