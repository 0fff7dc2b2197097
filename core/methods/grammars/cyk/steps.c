// The triangle stands on the word: the bottom row holds the parts of length 1, and the single cell
// at the top the whole word. A cell's column is where its part begins.
#include "kinds/grammar/panels.h"
#include "methods/grammars/cyk/cyk.h"
#include "methods/grammars/derive/panels.h"
#include "trace/panels.h"

enum { LONGEST_BY_CELLS = 12, LONGEST_DRAWN = 60, MOST_LISTED = 6, MOST_VARIABLE_CHOICES = 40 };

typedef struct {
  Trace *trace;
  Context *ctx;
  const CykTable *table;
  const Grammar *grammar;
  Word word;
  int length; // of the word
  Panel rules, triangle, splits;
  Ints heads; // the variables that have rules, sorted
  Choices *choices;
} Story;

static int row_of(const Story *story, int length) {
  return story->length - length + 1;
}

static Item cell_of(const Story *story, int from, int to) {
  return cell(story->triangle, row_of(story, to - from), from);
}

static const char *part_text(const Story *story, int from, int to) {
  return stretch_text(story->ctx, story->word, from, to);
}

static const char *set_of(const Story *story, int from, int to) {
  return variable_set_text(story->ctx, story->grammar,
                           cyk_cell(story->ctx, story->table, from, to));
}

// Without braces, so that more columns fit on a phone.
static void write_cell(const Story *story, int from, int to) {
  Ints variables = cyk_cell(story->ctx, story->table, from, to);
  Strings names = {0};
  for (int i = 0; i < variables.count; i++)
    PUSH(story->ctx, &names, variable_text(story->ctx, story->grammar, variables.items[i]));
  const char *text = names.count ? join(story->ctx, names, ",") : "∅";
  mark(put_cell(story->triangle, row_of(story, to - from), from, text), MARK_MADE);
}

// The rules A → B C with B in the cell before the cut and C in the cell after it.
static Ints rules_across(const Story *story, int from, int cut, int to) {
  Ints rules = {0};
  for (int rule = 0; rule < story->grammar->rules.count && spend(story->ctx, 1); rule++) {
    Ints body = rule_body(story->grammar, rule);
    if (body.count == 2 && cyk_derives(story->table, variable_of(body.items[0]), from, cut) &&
        cyk_derives(story->table, variable_of(body.items[1]), cut, to))
      PUSH(story->ctx, &rules, rule);
  }
  return rules;
}

static const char *rules_text(const Story *story, Ints rules) {
  Strings texts = {0};
  for (int i = 0; i < rules.count && i < MOST_LISTED; i++)
    PUSH(story->ctx, &texts, rule_text(story->ctx, story->grammar, rules.items[i]));
  if (rules.count > MOST_LISTED)
    PUSH(story->ctx, &texts, format(story->ctx, "%d more", rules.count - MOST_LISTED));
  return join_and(story->ctx, texts);
}

static const char *explain_letter(const Story *story, int variable, int at) {
  const char *name = variable_text(story->ctx, story->grammar, variable);
  const char *symbol = part_text(story, at, at + 1);
  if (cyk_derives(story->table, variable, at, at + 1))
    return format(story->ctx, "%s is missing: it has the rule %s → %s.", name, name, symbol);
  return format(story->ctx, "There is no rule %s → %s, and nothing else makes a single symbol.",
                name, symbol);
}

// NULL unless one of the variable's rules fits some split, or does so with its body reversed.
static const char *explain_by_rule(const Story *story, int variable, int from, int to,
                                   bool reversed) {
  Context *ctx = story->ctx;
  Ints rules = grammar_rules_of(story->grammar, variable);
  for (int cut = from + 1; cut < to; cut++)
    for (int i = 0; i < rules.count; i++) {
      Ints body = rule_body(story->grammar, rules.items[i]);
      if (body.count != 2)
        continue;
      int left = variable_of(body.items[reversed]), right = variable_of(body.items[!reversed]);
      if (!cyk_derives(story->table, left, from, cut) || !cyk_derives(story->table, right, cut, to))
        continue;
      const char *name = variable_text(ctx, story->grammar, variable);
      const char *rule = rule_text(ctx, story->grammar, rules.items[i]);
      const char *pair =
          format(ctx, "%s makes %s and then %s makes %s", variable_text(ctx, story->grammar, left),
                 part_text(story, from, cut), variable_text(ctx, story->grammar, right),
                 part_text(story, cut, to));
      if (reversed)
        return format(story->ctx,
                      "%s does not belong. Order matters: %s, but %s has them the other way round.",
                      name, pair, rule);
      return format(story->ctx, "%s is missing: %s, and there is the rule %s.", name, pair, rule);
    }
  return NULL;
}

static const char *explain_part(const Story *story, int variable, int from, int to) {
  for (int reversed = 0; reversed < 2; reversed++) {
    const char *text = explain_by_rule(story, variable, from, to, reversed);
    if (text)
      return text;
  }
  return format(
      story->ctx,
      "%s does not belong. None of its bodies (%s) has its first variable in the left cell of a "
      "split of %s and its second in the right cell.",
      variable_text(story->ctx, story->grammar, variable),
      alternatives_text(story->ctx, story->grammar, grammar_rules_of(story->grammar, variable)),
      part_text(story, from, to));
}

const char *cyk_slip_text(Context *ctx, const CykTable *table, Word word, int variable, int from,
                          int to) {
  Story story = {.ctx = ctx, .table = table, .grammar = table->grammar, .word = word};
  if (!grammar_rules_of(table->grammar, variable).count)
    return format(ctx, "%s has no rules.", variable_text(ctx, table->grammar, variable));
  return to == from + 1 ? explain_letter(&story, variable, from)
                        : explain_part(&story, variable, from, to);
}

static void ask_cell(const Story *story, int from, int to) {
  if (!story->choices)
    return;
  Ints right = cyk_cell(story->ctx, story->table, from, to);
  Question question = {
      .prompt = format(story->ctx, "Which variables derive %s?", part_text(story, from, to)),
      .hint = to == from + 1
                  ? "Look for the rules whose whole body is this symbol."
                  : "Cut it in two in every way. Pair each variable of the left part's "
                    "cell with each of the right part's, and look for that pair as a body.",
      .target = cell_of(story, from, to)};
  int wrong = ask_among(story->trace, question, story->choices, story->heads, right);
  if (wrong >= 0)
    explain(story->trace, "%s",
            cyk_slip_text(story->ctx, story->table, story->word, wrong, from, to));
}

// Every place of one symbol gets the same cell, so they are filled together.
static void tell_symbol(const Story *story, int first) {
  Context *ctx = story->ctx;
  const char *symbol = part_text(story, first, first + 1);
  int places = 0;
  for (int at = 0; at < story->length; at++) {
    if (!same(story->word.spellings.items[at], story->word.spellings.items[first]))
      continue;
    if (at < first)
      return;
    places++;
    mark(column(story->triangle, at), MARK_READ);
    write_cell(story, at, at + 1);
  }
  ask_cell(story, first, first + 1);
  Ints heads = cyk_cell(ctx, story->table, first, first + 1);
  step(story->trace, "length 1", "%s %s the body %s, so %s cell above %s holds %s.",
       heads.count ? variables_text(ctx, story->grammar, heads) : "No variable",
       heads.count > 1 ? "have" : "has", symbol, places > 1 ? "each" : "the", symbol,
       set_of(story, first, first + 1));
}

// Writes the split's line of working, and returns the rules that fit it.
static Ints write_split(const Story *story, int from, int cut, int to) {
  Context *ctx = story->ctx;
  Ints rules = rules_across(story, from, cut, to);
  mark(cell_of(story, from, cut), MARK_READ);
  mark(cell_of(story, cut, to), MARK_READ);
  Item written =
      put_line(story->splits, cut - from,
               format(ctx, "%s | %s:", part_text(story, from, cut), part_text(story, cut, to)),
               format(ctx, "%s then %s", set_of(story, from, cut), set_of(story, cut, to)),
               rules.count ? rules_text(story, rules) : "no rule fits");
  if (rules.count)
    mark(written, MARK_MADE);
  return rules;
}

static void tell_cell(const Story *story, int from, int to) {
  Context *ctx = story->ctx;
  Strings findings = {0};
  for (int cut = from + 1; cut < to; cut++) {
    Ints rules = write_split(story, from, cut, to);
    if (rules.count)
      PUSH(ctx, &findings,
           format(ctx, "%s | %s fits %s", part_text(story, from, cut), part_text(story, cut, to),
                  rules_text(story, rules)));
  }
  ask_cell(story, from, to);
  write_cell(story, from, to);
  const char *splits = count_text(ctx, to - from - 1, "way");
  const char *found = "No body pairs up variables from the two cells of a split";
  if (to - from == 2) {
    splits = format(ctx, "one way, with the cells %s and %s", set_of(story, from, from + 1),
                    set_of(story, from + 1, to));
    found = "No body pairs them up in that order";
  }
  if (findings.count > 2)
    found = format(ctx, "Rules fit %d of them", findings.count);
  else if (findings.count)
    found = format(ctx, "The split %s", join(ctx, findings, ", and "));
  step(story->trace, format(ctx, "length %d", to - from),
       "%s splits in %s. %s, so the new cell is %s.", part_text(story, from, to), splits, found,
       set_of(story, from, to));
}

static void tell_row(const Story *story, int length) {
  int filled = 0, count = story->length - length + 1;
  for (int from = 0; from < count; from++) {
    write_cell(story, from, from + length);
    filled += cyk_cell(story->ctx, story->table, from, from + length).count > 0;
  }
  step(story->trace, "filling rows",
       "A part of length %d splits in %s. Trying each split fills the row, and %d of its %s %s a "
       "variable.",
       length, count_text(story->ctx, length - 1, "way"), filled,
       count_text(story->ctx, count, "cell"), filled == 1 ? "holds" : "hold");
}

static void offer_heads(Story *story) {
  for (int variable = 0; variable < grammar_variable_count(story->grammar); variable++)
    if (has_rules(story->grammar, variable))
      PUSH(story->ctx, &story->heads, variable);
  if (story->heads.count && story->heads.count <= MOST_VARIABLE_CHOICES)
    story->choices = head_choices(story->rules, story->grammar, story->heads);
}

static void tell_table(Story *story) {
  Context *ctx = story->ctx;
  bool by_cells = story->length <= LONGEST_BY_CELLS;
  story->triangle = triangle_panel(story->trace, ROLE_WORK, "table", "Table, by length of part");
  if (by_cells && story->length > 1)
    story->splits = lines_panel(story->trace, ROLE_RESULT, "splits", "Splits");
  for (int at = 0; at < story->length; at++) {
    put_column(story->triangle, at, part_text(story, at, at + 1));
    put_row(story->triangle, row_of(story, at + 1), number_text(ctx, at + 1), 0);
  }
  offer_heads(story);
  step(story->trace, "the start",
       "Each cell will hold the variables that derive one part of %s. The part begins at the "
       "symbol below the cell, and the row gives its length.",
       part_text(story, 0, story->length));
  for (int at = 0; at < story->length; at++)
    tell_symbol(story, at);
  for (int length = 2; length <= story->length && !failed(ctx); length++)
    if (by_cells)
      for (int from = 0; from + length <= story->length; from++)
        tell_cell(story, from, from + length);
    else
      tell_row(story, length);
}

static void tell_verdict(const Story *story, bool accepted) {
  Context *ctx = story->ctx;
  const char *start = variable_text(ctx, story->grammar, story->grammar->start);
  const char *top = set_of(story, 0, story->length);
  if (story->triangle.id) {
    Question question = {
        .prompt = format(ctx, "Is %s in the language?", part_text(story, 0, story->length)),
        .hint = "Which cell stands for the whole word, and which variable has to derive it?"};
    if (ask_one(story->trace, question, choices_of(story->trace, "yes", "no"), !accepted) >= 0)
      explain(story->trace, "Only the start variable in the top cell counts, and %s is %sin %s.",
              start, accepted ? "" : "not ", top);
    mark(cell_of(story, 0, story->length), MARK_READ);
  }
  step_in(story->trace, PHASE_VERDICT,
          "%sThe top cell, for the whole word, is %s. It %s the start variable %s, so the word is "
          "%sin the language.",
          story->triangle.id ? "" : "The table is too large to draw. ", top,
          accepted ? "holds" : "lacks", start, accepted ? "" : "not ");
}

static void tell_tree(const Story *story, Panel branches) {
  Context *ctx = story->ctx;
  const Chart *chart = earley_parse(ctx, earley_parser(ctx, story->grammar), story->word.symbols);
  Tree tree = chart ? parse_tree(chart) : (Tree){0};
  for (int i = 0; i < tree.count && !failed(ctx); i++) {
    mark(put_tree_node(branches, story->grammar, tree, i), MARK_MADE);
    if (tree.items[i].rule >= 0)
      mark(cell_of(story, tree.items[i].from, tree.items[i].to), MARK_READ);
  }
  step(story->trace, "a tree",
       "The table also holds a parse tree for the word. Start at the top, and "
       "follow a rule and split that put each variable in its cell.");
}

static void tell_empty_word(Trace *trace, const Grammar *given, bool accepted) {
  Context *ctx = trace->ctx;
  Panel rules = draw_grammar(trace, ROLE_INPUT, "grammar", NULL, given);
  mark_variables(rules, given, ints_of(ctx, given->start), MARK_READ);
  const char *empty = body_text(ctx, given, (Ints){0});
  step_in(
      trace, PHASE_VERDICT,
      "The empty word has no parts, so there is no table: just ask whether the start variable %s "
      "can vanish. It %s, so %s is %sin the language.",
      variable_text(ctx, given, given->start), accepted ? "can" : "cannot", empty,
      accepted ? "" : "not ");
}

void narrate_cyk(Trace *trace, const CykTable *table, const Grammar *given, Word word,
                 bool accepted) {
  Context *ctx = trace->ctx;
  Story story = {trace, ctx, table, table->grammar, word, .length = word.symbols.count};
  if (!story.length) {
    tell_empty_word(trace, given, accepted);
    return;
  }
  bool converted = given != table->grammar;
  story.rules =
      draw_grammar(trace, ROLE_INPUT, "grammar", converted ? "In CNF" : NULL, table->grammar);
  if (converted) {
    draw_grammar(trace, ROLE_INPUT, "given", "As given", given);
    mark_variables(story.rules, table->grammar, ints_of(ctx, table->grammar->start), MARK_MADE);
    step(trace, "the start",
         "CYK needs Chomsky normal form, so the grammar is converted first. The new one has %s, "
         "and derives the same words of length 1 or more.",
         grammar_size_text(ctx, table->grammar));
  }
  if (story.length <= LONGEST_DRAWN)
    tell_table(&story);
  tell_verdict(&story, accepted);
  if (!story.triangle.id || failed(ctx))
    return;
  // The tab is there either way, or it would give the verdict away.
  Panel branches = tree_panel(trace, ROLE_RESULT, "tree", "Parse tree");
  if (accepted)
    tell_tree(&story, branches);
}
