#include "algorithms/grammars/tree_count.h"
#include "kinds/grammar/panels.h"
#include "methods/grammars/derive/derive.h"
#include "trace/panels.h"
#include "trace/typed_choices.h"

// Nobody steps through a long word's derivation, so it shows how it begins and then its end.
enum { LONG_WORD = 100, MOST_STEPS = 200, STEPS_OF_LONG_WORD = 8 };

typedef struct {
  Trace *trace;
  Context *ctx;
  const Chart *chart;
  const Grammar *grammar;
  Word word;
  Order order;
  int64_t trees;
  Panel strip, rules;
  Derivation derivation;
  int settled;       // how many letters, from the end that the order starts at
  Choices **choices; // for each variable, once asked about
} Story;

static const char *side_of(const Story *story) {
  return story->order == LEFTMOST ? "leftmost" : "rightmost";
}

static const char *whole_word(const Story *story) {
  return stretch_text(story->ctx, story->word, 0, story->word.symbols.count);
}

// Greys the letters that stand before the first variable, or after the last.
static void settle_letters(Story *story) {
  Ints form = derivation_form(&story->derivation);
  bool front = story->order == LEFTMOST;
  for (; story->strip.id && story->settled < form.count && story->settled < story->chart->matched;
       story->settled++) {
    if (is_variable(form.items[front ? story->settled : form.count - 1 - story->settled]))
      break;
    int at = front ? story->settled : story->word.symbols.count - 1 - story->settled;
    const char *label = as_symbol(story->ctx, story->word.spellings.items[at]);
    mark(put_letter(story->strip, at, label, true), MARK_MADE);
  }
}

static void ask_rule(Story *story, int variable, int taken, Ints working) {
  Context *ctx = story->ctx;
  const Derivation *derivation = &story->derivation;
  Ints rules = grammar_rules_of(story->grammar, variable);
  if (!story->choices[variable])
    story->choices[variable] = rule_choices(story->rules, story->grammar, rules);
  const char *name = variable_text(ctx, story->grammar, variable);
  Question question = {
      .prompt = format(
          ctx, "You have %s. Which rule for the %s variable, %s, leads on to %s?",
          form_text(ctx, story->grammar, derivation_form(derivation), derivation_place(derivation)),
          side_of(story), name, whole_word(story)),
      .hint = format(ctx,
                     "Cover the terminals that already match. Which part of the word is left for "
                     "this %s to make, and which body has that shape?",
                     name),
      .subject = line(derivation->lines, derivation->done)};
  const char *stray = allow_typed_bodies(story->choices[variable], NULL);
  int other = ask_one(story->trace, question, story->choices[variable], taken);
  if (stray)
    explain(story->trace, "%s is not among the rules of %s.", stray, name);
  else if (other >= 0 && ints_has(working, other))
    allow_alternative(story->trace); // the step's sentence says which rule is followed
  else if (other >= 0)
    explain(story->trace, "%s",
            rule_objection(derivation, story->chart, story->word, rules.items[other]));
}

// Asks for the rule, and returns the others that would do as well.
static Ints offer_rules(Story *story, TreeNode node) {
  Ints rules = grammar_rules_of(story->grammar, variable_of(node.symbol)), others = {0};
  if (!story->chart->accepted || rules.count < 2 || rules.count > MOST_RULE_CHOICES)
    return others;
  int taken = ints_find(rules, node.rule);
  Ints working = story->trees == 1 ? others : working_rules(&story->derivation, story->chart);
  ask_rule(story, variable_of(node.symbol), taken, working);
  for (int i = 0; i < working.count; i++)
    if (working.items[i] != taken)
      PUSH(story->ctx, &others, rules.items[working.items[i]]);
  return others;
}

static const char *purpose_text(const Story *story, TreeNode node) {
  Context *ctx = story->ctx;
  const char *subject = format(ctx, "The %s variable is %s", side_of(story),
                               grammar_symbol_text(ctx, story->grammar, node.symbol));
  if (!story->chart->accepted && node.to == story->chart->matched)
    return format(ctx, "%s.", subject);
  if (node.from == node.to)
    return format(ctx, "%s, and its job is to vanish.", subject);
  return format(ctx, "%s, and its job is to make %s.", subject,
                stretch_text(ctx, story->word, node.from, node.to));
}

static void tell_replacement(Story *story) {
  Context *ctx = story->ctx;
  Derivation *derivation = &story->derivation;
  TreeNode node = derivation_next(derivation);
  int place = derivation_place(derivation);
  Ints others = offer_rules(story, node);
  derivation_advance(derivation);
  settle_letters(story);
  const char *rule = rule_text(ctx, story->grammar, node.rule);
  const char *form = form_text(ctx, story->grammar, derivation_form(derivation), place);
  if (others.count)
    step(story->trace, "deriving",
         "%s also %s here, and %s. This walkthrough follows %s, which gives %s.",
         alternatives_text(ctx, story->grammar, others), others.count == 1 ? "works" : "work",
         others.count == 1 ? "leads to another tree" : "lead to other trees", rule, form);
  else
    step(story->trace, "deriving", "%s The rule %s gives %s.", purpose_text(story, node), rule,
         form);
}

static void tell_replacements(Story *story) {
  Derivation *derivation = &story->derivation;
  int most = story->word.symbols.count > LONG_WORD ? STEPS_OF_LONG_WORD : MOST_STEPS;
  while (derivation->done < derivation->order.count && !failed(story->ctx)) {
    int left = derivation->order.count - derivation->done;
    if (derivation->done < most || left == 1) {
      tell_replacement(story);
      continue;
    }
    derivation_finish(derivation);
    settle_letters(story);
    step(story->trace, "deriving", "The other %s go the same way, always at the %s variable.%s",
         count_text(story->ctx, left, "step"), side_of(story),
         derivation->tree.count > MOST_DRAWN ? " The whole tree is too large to draw." : "");
  }
}

static const char *trees_text(Context *ctx, int64_t trees) {
  if (trees == 1)
    return "This is its only parse tree.";
  if (trees == TREES_UNCOUNTED)
    return "Its parse trees would take too long to count.";
  if (trees == TREES_INFINITE)
    return "It has infinitely many parse trees, as a variable can turn back into itself, with "
           "nothing added, again and again.";
  return format(ctx, "It has %s parse trees, so the grammar is ambiguous.",
                trees == TREES_MANY ? "more than a million billion" : number_text(ctx, trees));
}

static void begin(Story *story, Tree tree) {
  const char *title = story->order == LEFTMOST ? "Leftmost derivation" : "Rightmost derivation";
  Panel lines = lines_panel(story->trace, ROLE_WORK, "derivation",
                            story->chart->accepted ? title : "How far it gets");
  Panel branches = tree_panel(story->trace, ROLE_RESULT, "tree", "Parse tree");
  story->derivation = derivation_begin(lines, branches, story->grammar, tree, story->order);
}

static void tell_accepted(Story *story) {
  Context *ctx = story->ctx;
  const Derivation *derivation = &story->derivation;
  begin(story, parse_tree(story->chart));
  mark_variables(story->rules, story->grammar, ints_of(ctx, story->grammar->start), MARK_READ);
  step(story->trace, "the start",
       "To derive %s, begin with the start variable %s. Each step replaces the %s variable by one "
       "of its bodies, and hangs that body below it in the tree.",
       whole_word(story), variable_text(ctx, story->grammar, story->grammar->start),
       side_of(story));
  tell_replacements(story);
  mark(line(derivation->lines, derivation->done), MARK_READ);
  for (int at = 0; at < derivation->form.count && derivation->tree.count <= MOST_DRAWN; at++)
    mark(branch(derivation->branches, derivation->form.items[at]), MARK_READ);
  step_in(story->trace, PHASE_VERDICT,
          "No variable is left, and the leaves spell %s, so the word is in the language. %s",
          whole_word(story), trees_text(ctx, story->trees));
}

// "After ab", or "At the start".
static const char *where_stuck(const Story *story) {
  int matched = story->chart->matched;
  return matched ? format(story->ctx, "After %s", stretch_text(story->ctx, story->word, 0, matched))
                 : "At the start";
}

static void ask_next_terminals(Story *story, Ints expected) {
  Context *ctx = story->ctx;
  Ints terminals = grammar_terminals(ctx, story->grammar);
  if (!terminals.count || terminals.count > MOST_RULE_CHOICES)
    return;
  Choices *choices = terminal_choices(story->trace, terminals);
  Question question = {
      .prompt = format(ctx, "%s, which terminals can come next in a word of the language, if any?",
                       where_stuck(story)),
      .hint = "Try each rule of the leftmost variable until a terminal comes first. An earlier "
              "step may have had a choice too."};
  int wrong = ask_among(story->trace, question, choices, terminals, expected);
  if (wrong < 0)
    return;
  Word tried = {0};
  for (int at = 0; at < story->chart->matched; at++)
    PUSH(ctx, &tried.spellings, story->word.spellings.items[at]);
  PUSH(ctx, &tried.spellings, names_get(ctx->alphabet, wrong));
  const char *prefix = stretch_text(ctx, tried, 0, tried.spellings.count);
  const char *terminal = symbol_text(ctx, wrong);
  if (ints_has(expected, wrong))
    explain(story->trace, "%s is missing: the grammar derives a word that begins with %s.",
            terminal, prefix);
  else
    explain(story->trace, "%s cannot come next: no derivation ends in a word that begins with %s.",
            terminal, prefix);
}

static void tell_dead_end(Story *story) {
  Context *ctx = story->ctx;
  int matched = story->chart->matched;
  Ints expected = chart_expected(story->chart);
  ask_next_terminals(story, expected);
  const char *but = "the word ends there, too soon";
  if (matched < story->word.symbols.count) {
    but = format(ctx, "the word has %s", stretch_text(ctx, story->word, matched, matched + 1));
    if (story->strip.id)
      mark(letter(story->strip, matched), MARK_READ);
  }
  const char *next = expected.count
                         ? format(ctx, "only %s", symbols_text(ctx, story->grammar, expected))
                         : "nothing";
  step_in(story->trace, PHASE_VERDICT,
          "%s, whichever rules are chosen, %s can come next. But %s, so it is not in the language.",
          where_stuck(story), next, but);
}

static void tell_rejected(Story *story) {
  Context *ctx = story->ctx;
  const char *start = variable_text(ctx, story->grammar, story->grammar->start);
  mark_variables(story->rules, story->grammar, ints_of(ctx, story->grammar->start), MARK_READ);
  if (story->chart->matched < 0) {
    step_in(story->trace, PHASE_VERDICT,
            "No derivation from %s ever gets rid of all its variables. So the grammar generates no "
            "word at all, and %s is not in the language.",
            start, whole_word(story));
    return;
  }
  if (story->chart->matched) {
    story->order = LEFTMOST;
    begin(story, prefix_tree(story->chart));
  }
  step(story->trace, "the start",
       "Can %s derive %s? Match the word from the left, and see how far the best choice of rules "
       "gets.",
       start, whole_word(story));
  tell_replacements(story);
  tell_dead_end(story);
}

void narrate_derivation(Trace *trace, const Chart *chart, Word word, Order order, int64_t trees) {
  const Grammar *grammar = chart->parser->grammar;
  Story story = {.trace = trace,
                 .ctx = trace->ctx,
                 .chart = chart,
                 .grammar = grammar,
                 .word = word,
                 .order = order,
                 .trees = trees,
                 .strip = draw_word_strip(trace, word),
                 .choices = NEW_ARRAY(trace->ctx, Choices *, grammar_variable_count(grammar))};
  story.rules = draw_grammar(trace, ROLE_INPUT, "grammar", NULL, grammar);
  (chart->accepted ? tell_accepted : tell_rejected)(&story);
}
