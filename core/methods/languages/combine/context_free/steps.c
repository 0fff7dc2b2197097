// Retells the constructions on grammars. The student spots the names that clash, chooses the new
// start variable's rules, and mirrors bodies.
#include "methods/languages/combine/context_free/parts.h"

#include "algorithms/grammars/words.h"
#include "base/trial.h"
#include "kinds/grammar/panels.h"
#include "trace/panels.h"
#include "trace/typed_choices.h"

enum { MOST_ASKED = 12, MOST_RENAMINGS_SAID = 4, WORDS_SAID = 5, LONGEST_SAID = 12 };

typedef struct {
  Context *ctx;
  Trace *trace;
  const Joining *joining;
  Panel sources[2], result;
} Telling;

static void tell_conversion(Trace *trace, const char *input, const char *given) {
  if (given)
    step(trace, "the plan", "The %s is %s, so it is first turned into the grammar shown.", input,
         given);
}

static void tell_first_words(Trace *trace, const Grammar *result) {
  Context *ctx = trace->ctx, *trial = TRIAL(ctx, .budget = LIMIT_WORK / 1000);
  WordList list = grammar_first_words(trial, result, WORDS_SAID, LONGEST_SAID);
  const char *words = "";
  if (!failed(trial) && list.words.count)
    words = format(ctx, " %s %s.",
                   list.complete           ? "It generates only"
                   : list.words.count == 1 ? "Its shortest word is"
                                           : "Its first words are",
                   words_text(ctx, list.words.items, list.words.count, WORDS_SAID));
  else if (!failed(trial) && list.complete)
    words = " It generates no word.";
  step(trace, "the result", "The result has %s.%s", grammar_size_text(ctx, result), words);
}

static const char *new_name(const Telling *t, int side, int variable) {
  return variable_text(t->ctx, t->joining->result, t->joining->renumbered[side][variable]);
}

static const char *old_start(const Telling *t, int side) {
  return new_name(t, side, t->joining->operands[side]->start);
}

static void ask_clashes(const Telling *t) {
  const Grammar *second = t->joining->operands[1];
  Ints right = ints_copy(t->ctx, t->joining->renamed[1]);
  ints_sort(right);
  Question question = {.prompt = "Which variables of the second grammar, if any, need a new name?",
                       .hint = "Compare the names that the two grammars use."};
  int wrong = ask_set(t->trace, question, variable_choices(t->sources[1], second), right);
  if (wrong >= 0)
    explain(t->trace,
            ints_has(right, wrong)
                ? "The first grammar uses the name %s too. Left alone, the two would get mixed up."
                : "The first grammar does not use the name %s, so it can stay.",
            variable_text(t->ctx, second, wrong));
}

static const char *renamings_text(const Telling *t, int side) {
  Context *ctx = t->ctx;
  Ints renamed = t->joining->renamed[side];
  Strings parts = {0};
  for (int i = 0; i < renamed.count && i < MOST_RENAMINGS_SAID; i++)
    PUSH(ctx, &parts,
         format(ctx, "%s becomes %s",
                variable_text(ctx, t->joining->operands[side], renamed.items[i]),
                new_name(t, side, renamed.items[i])));
  if (renamed.count > MOST_RENAMINGS_SAID)
    PUSH(ctx, &parts, "so on");
  return join_and(ctx, parts);
}

static void put_rules(Panel panel, const Grammar *grammar, int first, int count) {
  Context *ctx = panel.trace->ctx;
  bool *has_line = NEW_ARRAY(ctx, bool, grammar_variable_count(grammar));
  for (int rule = first; rule < first + count && !failed(ctx); rule++) {
    int head = grammar->rules.items[rule].head;
    if (!has_line[head])
      put_variable(panel, grammar, head, "");
    has_line[head] = true;
    mark(put_rule(panel, grammar, rule), MARK_MADE);
  }
}

static void tell_copy(const Telling *t, int side) {
  const Joining *joining = t->joining;
  const Grammar *grammar = joining->operands[side];
  const char *which = side ? "second " : joining->operands[1] ? "first " : "";
  if (side && grammar_variable_count(grammar) <= MOST_ASKED)
    ask_clashes(t);
  mark_variables(t->sources[side], grammar, grammar_listed_variables(t->ctx, grammar), MARK_READ);
  put_rules(t->result, joining->result, side ? joining->operands[0]->rules.count : 0,
            grammar->rules.count);
  if (!grammar->rules.count)
    step(t->trace, "copying rules", "The %sgrammar has no rules to copy. Its start is called %s.",
         which, old_start(t, side));
  else if (joining->renamed[side].count)
    step(t->trace, "copying rules",
         "Copy the %sgrammar's rules. A shared name would let a derivation mix the two grammars, "
         "so %s.",
         which, renamings_text(t, side));
  else
    step(t->trace, "copying rules", "Copy the %sgrammar's rules as they are.%s", which,
         side ? " It shares no variable with the first, so nothing needs a new name." : "");
}

static void propose(const Telling *t, Candidates *candidates, const char *bodies,
                    const char *gives) {
  const Grammar *result = t->joining->result;
  candidates_add(t->ctx, candidates,
                 format(t->ctx, "%s → %s", variable_text(t->ctx, result, result->start), bodies),
                 gives ? format(t->ctx, "That gives %s.", gives) : NULL);
}

static Candidates start_candidates(const Telling *t, const char *start) {
  Context *ctx = t->ctx;
  Candidates candidates = {0};
  const char *first = old_start(t, 0), *empty = body_text(ctx, t->joining->result, (Ints){0});
  if (t->joining->kind == LANGUAGE_STAR) {
    propose(t, &candidates, format(ctx, "%s %s | %s", first, start, empty), NULL);
    propose(t, &candidates, format(ctx, "%s | %s", first, empty),
            "at most one word of the language, never several");
    propose(t, &candidates, format(ctx, "%s %s | %s", first, start, first),
            "one or more words of the language, but a star also allows none");
    return candidates;
  }
  const char *second = old_start(t, 1);
  const char *either = format(ctx, "%s | %s", first, second),
             *both = format(ctx, "%s %s", first, second);
  propose(t, &candidates, t->joining->kind == LANGUAGE_UNION ? either : both, NULL);
  propose(t, &candidates, either, "one word, of either language");
  propose(t, &candidates, both, "a word of the first language followed by a word of the second");
  propose(t, &candidates, format(ctx, "%s %s", second, first),
          "a word of the second language followed by a word of the first");
  return candidates;
}

static void tell_start(const Telling *t) {
  Context *ctx = t->ctx;
  const Grammar *result = t->joining->result;
  Ints rules = grammar_rules_of(result, result->start);
  const char *start = variable_text(ctx, result, result->start);
  Question question = {
      .prompt = format(ctx, "Which rules does the new start variable %s get?", start),
      .hint = "A bar offers a choice. Symbols side by side give their words one after the other."};
  ask_spelt_candidates(t->trace, question, start_candidates(t, start));
  put_rules(t->result, result, rules.items[0], rules.count);
  for (int side = 0; side < 2 && t->joining->operands[side]; side++)
    mark(head_item(t->sources[side], t->joining->operands[side]->start), MARK_READ);
  const char *why =
      t->joining->kind == LANGUAGE_UNION
          ? "The first step of a derivation chooses a grammar, and the rest stays inside it."
      : t->joining->kind == LANGUAGE_CONCAT
          ? format(ctx, "%s derives the front of the word, and %s the back.", old_start(t, 0),
                   old_start(t, 1))
          : "The first rule adds one more word of the language each time, and the second stops.";
  step(t->trace, "the new start", "Add a new start variable, with %s. %s",
       alternatives_text(ctx, result, rules), why);
}

void narrate_joining(Trace *trace, const Joining *joining, const char *const *given) {
  static const char *const ids[] = {"first", "second"}, *const titles[] = {"First", "Second"};
  static const char *const goals[] = {
      [LANGUAGE_UNION] = "The union holds the words of either language",
      [LANGUAGE_CONCAT] =
          "The concatenation puts a word of the second language after one of the first",
      [LANGUAGE_STAR] = "A word of the star is any number of words of the language in a row"};
  Telling t = {trace->ctx, trace, .joining = joining};
  int count = joining->operands[1] ? 2 : 1;
  for (int side = 0; side < count; side++)
    t.sources[side] = draw_grammar(trace, ROLE_INPUT, ids[side], count > 1 ? titles[side] : NULL,
                                   joining->operands[side]);
  t.result = grammar_panel(trace, ROLE_WORK, "result", "New grammar");
  step(trace, "the plan", "%s. We keep all the rules, and put a new start variable on top.",
       goals[joining->kind]);
  for (int side = 0; side < count; side++)
    tell_conversion(trace, count > 1 ? format(t.ctx, "%s input", ids[side]) : "input", given[side]);
  for (int side = 0; side < count; side++)
    tell_copy(&t, side);
  tell_start(&t);
  tell_first_words(trace, joining->result);
}

// Offers the body as it is, mirrored, and with only its first symbol moved to the end.
static void ask_mirror(Panel source, const Grammar *grammar, int rule, Ints mirrored) {
  Context *ctx = source.trace->ctx;
  Ints body = grammar->rules.items[rule].body;
  Ints rotated = ints_joined(ctx, word_part(body, 1, body.count), word_part(body, 0, 1));
  Candidates candidates = {0};
  candidates_add(ctx, &candidates, body_text(ctx, grammar, mirrored), NULL);
  candidates_add(ctx, &candidates, body_text(ctx, grammar, body),
                 "That leaves the body as it was, so its parts still come in the old order.");
  candidates_add(ctx, &candidates, body_text(ctx, grammar, rotated),
                 "That only moves the first symbol to the end. All of them change order.");
  Question question = {
      .prompt = format(ctx, "What does the body of %s become?", rule_text(ctx, grammar, rule)),
      .hint = "Whatever the body derives must come out backwards.",
      .subject = rule_item(source, grammar, rule)};
  ask_spelt_candidates(source.trace, question, candidates);
}

void narrate_mirroring(Trace *trace, const Grammar *grammar, const Grammar *reversed,
                       const char *given) {
  Context *ctx = trace->ctx;
  Panel source = draw_grammar(trace, ROLE_INPUT, "first", NULL, grammar);
  Panel result = grammar_panel(trace, ROLE_WORK, "result", "New grammar");
  put_variable(result, reversed, reversed->start, "");
  step(trace, "the plan",
       "Write every body backwards. Each parse tree turns into its mirror image, so each word "
       "comes out backwards.");
  tell_conversion(trace, "input", given);
  int rule = 0, count = grammar->rules.count;
  for (; rule < count && (rule < MOST_ASKED || rule == count - 1); rule++) {
    Ints mirrored = reversed->rules.items[rule].body;
    bool changes = !ints_equal(grammar->rules.items[rule].body, mirrored);
    if (changes)
      ask_mirror(source, grammar, rule, mirrored);
    mark(rule_item(source, grammar, rule), MARK_READ);
    put_rules(result, reversed, rule, 1);
    step(trace, "mirroring bodies", "%s %s.", rule_text(ctx, grammar, rule),
         changes ? format(ctx, "becomes %s", rule_text(ctx, reversed, rule))
                 : "reads the same backwards, so it stays");
  }
  if (rule < count) {
    put_rules(result, reversed, rule, count - rule);
    step(trace, "mirroring bodies", "The other %s are mirrored in the same way.",
         count_text(ctx, count - rule, "rule"));
  }
  tell_first_words(trace, reversed);
}
