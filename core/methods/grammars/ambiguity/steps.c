// The two leftmost derivations go together until they take different rules, then one at a time.
#include "kinds/grammar/panels.h"
#include "methods/grammars/ambiguity/ambiguity.h"
#include "methods/grammars/derive/derive.h"
#include "trace/panels.h"
#include "trace/typed_choices.h"

enum { MOST_STEPS_EACH = 12 };

typedef struct {
  Trace *trace;
  Context *ctx;
  const AmbiguitySearch *search;
  const Grammar *grammar;
  Word witness;
  Panel rules, lengths, lines[2], branches[2];
  Derivation derivations[2];
} Story;

static const char *witness_text(const Story *story) {
  return stretch_text(story->ctx, story->witness, 0, story->witness.symbols.count);
}

static void put_length(const Story *story, int length, const char *text) {
  mark(put_line(story->lengths, length, format(story->ctx, "Length %d:", length), text, ""),
       MARK_MADE);
}

// Returns how many words have one tree.
static int64_t write_cleared(const Story *story) {
  int64_t total = 0;
  for (int length = 0; length < story->search->cleared.count; length++) {
    int count = story->search->cleared.items[length];
    total += count;
    if (count)
      put_length(story, length,
                 format(story->ctx, "%s, with one tree%s", count_text(story->ctx, count, "word"),
                        count > 1 ? " each" : ""));
  }
  return total;
}

static void tell_none(const Story *story) {
  Context *ctx = story->ctx;
  const AmbiguitySearch *search = story->search;
  int64_t total = write_cleared(story);
  int checked = search->cleared.count - 1;
  if (total)
    step(story->trace, "searching", "The grammar derives %s of length at most %d, and %s one tree.",
         count_text(ctx, total, "word"), checked, total > 1 ? "each has just" : "it has just");
  else
    step(story->trace, "searching", "The grammar derives no word of length at most %d.", checked);
  Question question = {.prompt = "Does that prove that the grammar is unambiguous?",
                       .hint = "Does the grammar derive any word that was not tried?"};
  if (ask_one(story->trace, question, choices_of(story->trace, "yes", "no"), !search->exact) >= 0)
    explain(story->trace, "%s",
            search->exact
                ? "Here it does: no word of the language is longer than that, so all were tried."
                : "Longer words were not tried, and one with two trees would be enough.");
  if (search->exact)
    step_in(story->trace, PHASE_VERDICT,
            "No word of the language is longer than that, so every word was tried. The grammar is "
            "unambiguous.");
  else
    step_in(
        story->trace, PHASE_VERDICT,
        "No word up to length %d has two trees.%s That is not a proof: a longer word still might.",
        checked, checked < search->max_length ? " Going further would take too long." : "");
}

static void tell_find(Story *story) {
  Context *ctx = story->ctx;
  int64_t total = write_cleared(story);
  put_length(story, story->witness.symbols.count,
             format(ctx, "%s has more than one tree", witness_text(story)));
  const char *shorter = !total       ? "The language has no shorter word"
                        : total == 1 ? "The one shorter word has a single tree"
                                     : format(ctx, "The %s shorter words have one tree each",
                                              number_text(ctx, total));
  step(story->trace, "searching", "The first word with two trees is %s. %s.", witness_text(story),
       shorter);
  for (int i = 0; i < 2; i++)
    story->derivations[i] = derivation_begin(story->lines[i], story->branches[i], story->grammar,
                                             story->search->trees[i], LEFTMOST);
  step(story->trace, "two derivations",
       "Derive %s twice from %s, each time replacing the leftmost variable.", witness_text(story),
       variable_text(ctx, story->grammar, story->grammar->start));
}

// Takes one step, and gives "S → a S b gives a a S b b".
static const char *advance(Story *story, int which) {
  Derivation *derivation = &story->derivations[which];
  int rule = derivation_next(derivation).rule, place = derivation_place(derivation);
  derivation_advance(derivation);
  return format(story->ctx, "%s gives %s", rule_text(story->ctx, story->grammar, rule),
                form_text(story->ctx, story->grammar, derivation_form(derivation), place));
}

static void ask_fork(const Story *story) {
  Context *ctx = story->ctx;
  const Derivation *derivation = &story->derivations[0];
  int variable = variable_of(derivation_next(derivation).symbol);
  Ints rules = grammar_rules_of(story->grammar, variable);
  if (rules.count > MOST_RULE_CHOICES)
    return;
  Ints working = working_rules(derivation, story->search->chart);
  Question question = {
      .prompt = format(
          ctx,
          "You have %s. Which rules for the leftmost variable lead on to %s? Pick all that do.",
          form_text(ctx, story->grammar, derivation_form(derivation), derivation_place(derivation)),
          witness_text(story)),
      .hint = "There is more than one. Apply each rule in turn, and try to finish the derivation.",
      .subject = derivation_subject(derivation)};
  Choices *choices = rule_choices(story->rules, story->grammar, rules);
  allow_typed_bodies(choices, NULL);
  int wrong = ask_set(story->trace, question, choices, working);
  if (wrong < 0)
    return;
  int rule = rules.items[wrong];
  if (ints_has(working, wrong))
    explain(story->trace, "%s works too: it gives %s, which can still become %s.",
            rule_text(ctx, story->grammar, rule),
            form_text(ctx, story->grammar, derivation_form_after(derivation, rule),
                      derivation_place(derivation)),
            witness_text(story));
  else
    explain(story->trace, "%s",
            rule_objection(derivation, story->search->chart, story->witness, rule));
}

static void tell_until_fork(Story *story) {
  while (derivation_next(&story->derivations[0]).rule ==
         derivation_next(&story->derivations[1]).rule) {
    advance(story, 0);
    step(story->trace, "two derivations", "Both take the same rule: %s.", advance(story, 1));
    if (failed(story->ctx))
      return;
  }
  ask_fork(story);
  const char *first = advance(story, 0);
  step(story->trace, "two derivations", "Here they part. In the first, %s. In the second, %s.",
       first, advance(story, 1));
}

static void tell_rest(Story *story, int which) {
  const char *phase = which ? "the second tree" : "the first tree";
  Derivation *derivation = &story->derivations[which];
  int left = derivation->order.count - derivation->done;
  if (left > MOST_STEPS_EACH) {
    derivation_finish(derivation);
    step(story->trace, phase, "Another %s finish %s.", count_text(story->ctx, left, "step"), phase);
    return;
  }
  for (; left && !failed(story->ctx); left--)
    step(story->trace, phase, "In %s, %s.%s", phase, advance(story, which),
         left == 1 ? " That is the word." : "");
}

static void tell_witness(Story *story) {
  tell_find(story);
  if (!failed(story->ctx))
    tell_until_fork(story);
  for (int i = 0; i < 2 && !failed(story->ctx); i++)
    tell_rest(story, i);
  for (int i = 0; i < 2; i++)
    mark(branch(story->branches[i], 0), MARK_READ);
  step_in(story->trace, PHASE_VERDICT,
          "The trees differ, yet the leaves of both spell %s. So the grammar is ambiguous, and no "
          "shorter word shows it.",
          witness_text(story));
}

void narrate_ambiguity(Trace *trace, const AmbiguitySearch *search) {
  Context *ctx = trace->ctx;
  Story story = {trace, ctx, search, .grammar = search->grammar};
  if (search->chart) {
    story.witness = (Word){search->chart->word, names_of(ctx, ctx->alphabet, search->chart->word)};
    story.branches[0] = tree_panel(trace, ROLE_INPUT, "tree1", "Tree 1");
    story.branches[1] = tree_panel(trace, ROLE_WORK, "tree2", "Tree 2");
    story.lines[0] = lines_panel(trace, ROLE_INPUT, "derivation1", "Derivation 1");
    story.lines[1] = lines_panel(trace, ROLE_WORK, "derivation2", "Derivation 2");
  }
  story.rules = draw_grammar(trace, ROLE_INPUT, "grammar", NULL, search->grammar);
  story.lengths = lines_panel(trace, ROLE_WORK, "lengths", "Words tried");
  mark_variables(story.rules, search->grammar, ints_of(ctx, search->grammar->start), MARK_READ);
  step(trace, "the start",
       "A grammar is ambiguous if some word has two parse trees. Try its words, shortest first, up "
       "to length %d.",
       search->max_length);
  if (search->chart)
    tell_witness(&story);
  else
    tell_none(&story);
}
