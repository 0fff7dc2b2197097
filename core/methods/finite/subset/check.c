// A subset table whose rows say which sets they are: {q0,q1}, q0q1, q01, or a letter with a line
// "A = {q0,q1}". Each cell is checked against its own row, so the first slip is found even if the
// rest builds on it. Names such as q1 may also be arbitrary; then only the language counts.
#include "algorithms/automata/useful.h"
#include "languages/conversions.h"
#include "methods/finite/subset/parts.h"
#include "reading/rule_list.h"
#include "sheets/automata/written_fa.h"

typedef struct {
  Closer closer;
  Roster states; // of the NFA
  FaDraft draft;
  Names letters; // those that the working defines...
  TokenLines meanings;
  VEC(Ints) sets; // of each row
  bool declared;  // some row is a set beyond doubt
  bool joins;     // some name joins several states
} Table;

typedef struct {
  int checks, faults;
  bool proves_names; // a right cell joins several states, which no renaming does by chance
  Finding first, open;
} Tally;

static void push_tokens(Context *ctx, Tokens *line, Tokens more) {
  Token *items = NEW_ARRAY(ctx, Token, line->count + more.count);
  for (int i = 0; i < line->count + more.count && spend(ctx, 2); i++)
    items[i] = i < line->count ? line->items[i] : more.items[i - line->count];
  *line = failed(ctx) ? *line : (Tokens){items, line->count + more.count};
}

// Takes each "= {…}" out of a line, and puts a row's name like "1, 2" in braces.
static Tokens plain_line(Table *t, Tokens rest, bool commas_join) {
  Context *ctx = t->closer.ctx;
  Tokens line = {0};
  while (kind_at(rest, 0) == TOKEN_ARROW || kind_at(rest, 0) == TOKEN_STAR)
    push_tokens(ctx, &line, take_count(&rest, 1));
  int joined = 1;
  while (commas_join && kind_at(rest, joined - 1) == TOKEN_NAME &&
         kind_at(rest, joined) == TOKEN_COMMA && kind_at(rest, joined + 1) == TOKEN_NAME)
    joined += 2;
  if (joined > 1) {
    Tokens name = take_count(&rest, joined);
    Token open = {.kind = TOKEN_OPEN, .text = "{", .place = name.items->place};
    Token close = {.kind = TOKEN_CLOSE, .text = "}", .place = name.items[joined - 1].place};
    push_tokens(ctx, &line, (Tokens){&open, 1});
    push_tokens(ctx, &line, name);
    push_tokens(ctx, &line, (Tokens){&close, 1});
  }
  bool only_defines = true;
  while (rest.count && !failed(ctx)) {
    Tokens term = take_term(&rest);
    bool defines = kind_at(term, 0) == TOKEN_NAME && kind_at(rest, 0) == TOKEN_EQUALS &&
                   (kind_at(rest, 1) == TOKEN_OPEN || kind_at(rest, 1) == TOKEN_EMPTY_SET);
    only_defines &= defines || kind_at(term, 0) == TOKEN_COMMA;
    push_tokens(ctx, &line, term);
    if (!defines)
      continue;
    take_count(&rest, 1);
    Tokens meaning = take_term(&rest);
    if (names_add(ctx, &t->letters, term.items->text) == t->meanings.count)
      PUSH(ctx, &t->meanings, meaning);
  }
  return only_defines && joined == 1 ? (Tokens){0} : line;
}

static int row_named(Table *t, Tokens cell) {
  Tokens name = take_term(&cell);
  return name.count && !cell.count ? roster_find(t->closer.ctx, &t->draft.states, name) : -1;
}

// False for a name that is no set. Braces around anything else are an error.
static bool read_set(Table *t, Tokens name, Ints *set) {
  Context *ctx = t->closer.ctx;
  int letter = name.count == 1 ? names_find(&t->letters, name.items->text) : -1;
  if (letter >= 0)
    name = t->meanings.items[letter];
  bool in_brackets = kind_at(name, 0) == TOKEN_OPEN && roster_find(ctx, &t->states, name) < 0;
  if (!is_state_set(ctx, &t->states, name, set))
    return in_brackets && t->declared && roster_read_set(ctx, &t->states, name, set);
  t->declared |= in_brackets && set->count;
  t->joins |= set->count > 1;
  return true;
}

static bool only_loops(Table *t, int row) {
  for (int symbol = 0; symbol < symbol_count(t->closer.ctx); symbol++) {
    Tokens cell = written_cell(t->closer.ctx, &t->draft, row, symbol);
    if (cell.count && kind_at(cell, 0) != TOKEN_DASH && row_named(t, cell) != row)
      return false;
  }
  return true;
}

// A trap may have a name like q10, which reads as a set. It shows by the cells that lead to it.
static bool is_used_as_trap(Table *t, int row) {
  bool used = false;
  for (int i = 0; i < t->draft.moves.count && spend(t->closer.ctx, 20); i++) {
    DraftMove move = t->draft.moves.items[i];
    if (move.from == row || row_named(t, move.targets) != row)
      continue;
    if (move_of(&t->closer, t->sets.items[move.from], move.symbol).count)
      return false;
    used = true;
  }
  return used;
}

// False if a row is neither a set nor a trap.
static bool read_rows(Table *t) {
  Context *ctx = t->closer.ctx;
  TokenLines names = t->draft.row_names;
  for (int row = 0; row < names.count; row++) {
    Ints set = {0};
    bool is_set = read_set(t, names.items[row], &set);
    if (failed(ctx) || (!is_set && (row == t->draft.start || !only_loops(t, row))))
      return false;
    PUSH(ctx, &t->sets, is_set ? set : (Ints){0});
  }
  for (int row = 0; row < names.count; row++)
    if (t->sets.items[row].count > 1 && !t->declared && only_loops(t, row) &&
        is_used_as_trap(t, row))
      t->sets.items[row].count = 0;
  return !failed(ctx);
}

// Gives the cell's row, or -1 if it has none. A name that means nothing is taken for a trap.
static int read_cell(Table *t, Tokens cell, Ints *set, bool *understood) {
  int row = row_named(t, cell);
  *set = row >= 0 ? t->sets.items[row] : (Ints){0};
  *understood = row >= 0 || read_set(t, cell, set);
  if (!*understood)
    set->count = 0;
  for (int i = 0; row < 0 && i < t->sets.count && spend(t->closer.ctx, 2); i++)
    if (ints_equal(t->sets.items[i], *set))
      row = i;
  return row;
}

static void add_check(Tally *tally, Finding fault) {
  tally->checks++;
  if (fault.say && !tally->faults++)
    tally->first = fault;
}

static Finding start_fault(Table *t, int row) {
  Context *ctx = t->closer.ctx;
  const Fa *nfa = t->closer.fa;
  Ints own = ints_of(ctx, nfa->start), closed = closure_of(&t->closer, own);
  Ints set = t->sets.items[row];
  if (row != t->draft.start || ints_equal(set, own) || ints_equal(set, closed))
    return (Finding){0};
  return found_wrong(ctx, state_place(&t->draft, row), "The DFA starts in %s, the NFA's start%s.",
                     set_text(ctx, nfa, closed), closed.count > 1 ? " with its closure" : "");
}

static Finding mark_fault(Table *t, int row, Ints closed) {
  Context *ctx = t->closer.ctx;
  const Fa *nfa = t->closer.fa;
  Ints accepting = fa_accepting(ctx, nfa, closed);
  Place place = state_place(&t->draft, row);
  if (!t->draft.accepting.count || is_marked_accepting(&t->draft, row) == (accepting.count > 0))
    return (Finding){0};
  if (accepting.count)
    return found_wrong(ctx, place, "This row must accept: %s holds the accepting state %s.",
                       set_text(ctx, nfa, closed), state_text(ctx, nfa, accepting.items[0]));
  return found_wrong(ctx, place, "This row must not accept: %s holds no accepting state.",
                     set_text(ctx, nfa, closed));
}

// Some courses leave the sets open, and close each only when its row is worked.
static Tally tally_table(Table *t, bool closes_cells) {
  Context *ctx = t->closer.ctx;
  const Fa *nfa = t->closer.fa;
  Tally tally = {0};
  Fa *written = NEW(ctx, Fa);
  Finding *open = NEW_ARRAY(ctx, Finding, t->sets.count);
  bool some_accept = false;
  for (int row = 0; row < t->sets.count && !failed(ctx); row++) {
    Ints from = closure_of(&t->closer, t->sets.items[row]);
    some_accept |= fa_accepting(ctx, nfa, from).count > 0;
    fa_add_state(ctx, written, NULL, false);
    Finding fault = start_fault(t, row);
    add_check(&tally, fault.say ? fault : mark_fault(t, row, from));
    for (int symbol = 0; symbol < symbol_count(ctx) && spend(ctx, 20); symbol++) {
      Ints wanted = move_of(&t->closer, from, symbol), given;
      wanted = closes_cells ? closure_of(&t->closer, wanted) : wanted;
      Tokens cell = written_cell(ctx, &t->draft, row, symbol);
      bool understood;
      int target = read_cell(t, cell, &given, &understood);
      if (target >= 0 && cell.count)
        fa_add_move(ctx, written, row, symbol, target);
      if (wanted.count && !open[row].say && (!cell.count || !understood || target < 0))
        open[row] = !cell.count ? found_blank_cell(ctx, &t->draft, row, symbol)
                                : found_unfinished(ctx, place_of(cell), "%s has no row yet.",
                                                   understood ? set_text(ctx, nfa, given) : "This");
      if (!cell.count || !understood)
        continue;
      int wrong = first_difference(wanted, given);
      tally.proves_names |= wrong < 0 && given.count > 1;
      fault = (Finding){0};
      if (wrong >= 0)
        fault =
            with_hint(found_wrong(ctx, place_of(cell), "In row %s, the cell under %s is wrong. %s",
                                  set_text(ctx, nfa, t->sets.items[row]), symbol_text(ctx, symbol),
                                  !closes_cells && ints_has(given, wrong)
                                      ? format(ctx, "No move on this symbol leads straight to %s.",
                                               state_text(ctx, nfa, wrong))
                                      : wrong_target_text(ctx, nfa, from, symbol, wrong)),
                      format(ctx, "This cell is %s.", set_text(ctx, nfa, wanted)));
      add_check(&tally, fault);
    }
  }
  if (!fa_finish(ctx, written))
    return tally;
  const bool *reached = fa_reached_from(ctx, written, ints_of(ctx, t->draft.start));
  for (int row = 0; row < t->sets.count && !tally.open.say && !failed(ctx); row++)
    if (reached[row])
      tally.open = open[row];
  if (!tally.open.say && some_accept && !t->draft.accepting.count)
    tally.open = found_no_marks(ctx);
  return tally;
}

static Finding judge_table(Table *t) {
  Context *ctx = t->closer.ctx;
  Finding by_language = judge_lettered_table(ctx, &t->draft, t->closer.fa);
  if (failed(ctx) || !read_rows(t))
    return by_language;
  Tally tally = tally_table(t, true), unclosed = tally_table(t, false);
  // One open set is likelier a slip than a convention.
  if (!unclosed.faults ? tally.faults > 0 : unclosed.faults + 1 < tally.faults)
    tally = unclosed;
  if (!tally.faults)
    return tally.open.say
               ? (by_language.standing == WORKING_RIGHT ? by_language : tally.open)
               : found_right(ctx, "Every cell and mark is right, and no row is missing.");
  bool mostly_right = 2 * tally.faults <= tally.checks;
  bool names_are_sets =
      t->declared ||
      (t->joins && mostly_right && (tally.proves_names || by_language.standing != WORKING_RIGHT)) ||
      (tally.faults == 1 && by_language.standing == WORKING_WRONG);
  if (!names_are_sets)
    return by_language;
  return by_language.has_witness
             ? exposed_by(ctx, tally.first, by_language.witness, by_language.should_accept)
             : tally.first;
}

static Finding judge_lines(Context *ctx, const Fa *nfa, TokenLines lines) {
  Table table = {.closer = closer_new(ctx, nfa), .states = states_roster(ctx, nfa)};
  TokenLines plain = {0};
  int heading = last_symbol_line(ctx, lines), symbols = symbol_count(ctx);
  for (int i = 0; i < heading; i++)
    plain_line(&table, lines.items[i], false); // for the letters that it defines
  lines = answer_lines(ctx, lines);
  for (int i = 0; i < lines.count; i++) {
    bool commas_join = plain.count && !has_kind(plain.items[0], TOKEN_COMMA);
    Tokens line = plain_line(&table, lines.items[i], commas_join);
    if (line.count)
      PUSH(ctx, &plain, line);
  }
  if (failed(ctx) || !draft_from_lines(ctx, plain, &table.draft))
    return (Finding){0};
  if (symbol_count(ctx) > symbols) {
    fail_at(ctx, place_of(plain.items[0]), "“%s” is not a symbol of the problem.",
            names_get(ctx->alphabet, symbols));
    return (Finding){0};
  }
  for (int row = 0; row < table.draft.row_names.count; row++) {
    Tokens cell = written_cell(ctx, &table.draft, row, EPSILON);
    if (cell.count)
      return found_wrong(ctx, place_of(cell), "A DFA has no column for %s.",
                         symbol_text(ctx, EPSILON));
  }
  return judge_table(&table);
}

static Finding judge_sheet(Context *ctx, const Sheet *sheet) {
  const Fa *nfa = model_as_fa(ctx, sheet->problem);
  TokenLines lines = working_lines(ctx, sheet);
  Finding finding = {0};
  if (!nfa || !pass_closures(ctx, nfa, &lines, &finding))
    return finding;
  if (is_rule_list(answer_lines(ctx, lines)) || sheet->problem.kind != MODEL_FA)
    return judge_automaton_lines(ctx, BUILD_DFA, lines, nfa);
  // The last table may only rename the one before, which then shows better where a slip is.
  TokenLines before = {lines.items, last_symbol_line(ctx, lines), 0};
  int heading = last_symbol_line(ctx, before);
  finding = judge_lines(ctx, nfa, lines);
  if (heading < 0 || failed(ctx) || finding.standing != WORKING_WRONG)
    return finding;
  Context *trial = TRIAL(ctx, .budget = ctx->work_left / 2);
  Finding earlier = judge_lines(trial, nfa, before);
  return !failed(trial) && earlier.has_witness ? earlier : finding;
}

const Check check_subset = {CHECK(judge_sheet, MODEL_NONE, "The NFA",
                                  "Your DFA’s table, with -> at the start and * at accepting rows. "
                                  "Name the rows {q0,q1}, q0q1 or A, B, C, in any order."),
                            .title = "NFA to DFA, by subsets",
                            .order = 10,
                            .keys = "fa",
                            .starter = "subset",
                            .sample = {.problem = "       a        b\n"
                                                  "-> q0  {q0,q1}  q0\n"
                                                  "   q1  -        q2\n"
                                                  "*  q2  q2       -",
                                       .working = "         a     b\n"
                                                  "-> q0    q01   q0\n"
                                                  "   q01   q01   q02\n"
                                                  "*  q02   q01   q0"}};
