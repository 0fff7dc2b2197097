// Retells the two passes. Long lines, and all but the start of a long log, are told in summary.
#include "methods/grammars/rewriting/steps.h"

#include "kinds/grammar/text.h"

enum {
  LONG_LINE = 16,
  LONG_LOG = 24,
  FEW_VARIABLES = 8,
  MOST_LISTED_PARTS = 4,
  MOST_TAGS = 30,
  SPOKEN_ROOM = 50,
};

static const char *name(const RewritingView *v, int variable) {
  return variable_text(v->ctx, v->pool, variable);
}

static const char *spoken(const RewritingView *v, Ints rules) {
  return bodies_in_brief(v->ctx, v->pool, rules, SPOKEN_ROOM);
}

static bool numbered(const RewritingView *v) {
  return v->names == NAMES_NUMBERED;
}

int compare_leader(const RewritingView *v, int rule) {
  int leading = leading_variable(rule_body(v->pool, rule));
  if (leading < 0 || leading >= v->rewriting->listed.count)
    return 1;
  return rewriting_place(v->rewriting, leading) -
         rewriting_place(v->rewriting, v->pool->rules.items[rule].head);
}

static const char *tag(int order) {
  return order < 0 ? "i > j" : order ? "i < j" : "i = j";
}

static void write_line(RewritingView *v, int head, Ints rules, const char *note) {
  write_work(v, v->chain_head == head ? "→" : format(v->ctx, "%s →", name(v, head)),
             bodies_in_brief(v->ctx, v->pool, rules, WRITTEN_ROOM), note);
  v->chain_head = head;
}

// Redraws the line and marks what is new on it. Gives those rules.
static Ints show_change(RewritingView *v, int head, Ints before, Ints after) {
  Ints old = ints_copy(v->ctx, before), made = {0};
  ints_sort(old);
  show_line(v, v->pool, head, after);
  for (int place = 0; place < after.count && spend(v->ctx, 4); place++)
    if (!ints_has(old, after.items[place])) {
      mark_body(v, head, place, MARK_MADE);
      PUSH(v->ctx, &made, after.items[place]);
    }
  return made;
}

Ints places_led_by(const RewritingView *v, Ints line, int leading) {
  Ints places = {0};
  for (int place = 0; place < line.count; place++)
    if (leading_variable(rule_body(v->pool, line.items[place])) == leading)
      PUSH(v->ctx, &places, place);
  return places;
}

static const char *substitution_phase(const RewritingView *v, int at) {
  return at < v->rewriting->forward_count ? "substituting" : "substituting back";
}

static const char *substitution_reason(const RewritingView *v, int at, Ints places) {
  const Rewrite *rewrite = &v->rewriting->log.items[at];
  const char *leading = name(v, rewrite->leading);
  const char *subject =
      places.count == 1
          ? format(v->ctx, "%s starts",
                   rule_in_brief(v->ctx, v->pool, rewrite->before.items[places.items[0]]))
          : format(v->ctx, "%s of %s start", body_count_text(v->ctx, places.count),
                   name(v, rewrite->head));
  return format(v->ctx, "%s with %s, %s", subject, leading,
                at >= v->rewriting->forward_count ? "which is finished"
                : numbered(v)                     ? "so i > j"
                                                  : "an earlier variable");
}

static void tell_substitution(RewritingView *v, int at) {
  Context *ctx = v->ctx;
  const Rewrite *rewrite = &v->rewriting->log.items[at];
  const char *leading = name(v, rewrite->leading);
  Ints places = places_led_by(v, rewrite->before, rewrite->leading);
  ask_substitution(v, rewrite, places.items[0]);
  mark_line(v, rewrite->leading, MARK_READ);
  if (v->chain_head != rewrite->head)
    write_line(v, rewrite->head, rewrite->before, "");
  write_line(v, rewrite->head, rewrite->after,
             format(ctx, numbered(v) ? "Lemma 1 on %s" : "%s replaced", leading));
  Ints made = show_change(v, rewrite->head, rewrite->before, rewrite->after);
  const char *reason = substitution_reason(v, at, places), *phase = substitution_phase(v, at);
  if (!rewrite->other.count)
    step(v->trace, phase, "%s. But %s has no bodies to put in its place, so %s dropped.", reason,
         leading, places.count == 1 ? "the rule is" : "they are");
  else
    step(v->trace, phase, "%s. %s %s of %s in its place%s.", reason,
         numbered(v) ? "By Lemma 1, put" : "Put",
         rewrite->other.count == 1 ? "the one body" : "each body", leading,
         made.count ? format(ctx, ", which gives %s", spoken(v, made))
                    : ", which gives nothing new");
}

// The substitutions from `at` to `end`, all in one line.
static void summarise_substitutions(RewritingView *v, int at, int end) {
  Context *ctx = v->ctx;
  const Rewrite *log = v->rewriting->log.items;
  int head = log[at].head;
  Ints leaders = {0}, after = log[end - 1].after;
  for (int i = at; i < end; i++) {
    PUSH(ctx, &leaders, log[i].leading);
    if (log[i].other.count)
      mark(head_item(v->grammar, log[i].leading), MARK_READ);
  }
  const char *names = variables_text(ctx, v->pool, leaders);
  v->chain_head = -1;
  write_line(v, head, after, format(ctx, "%s replaced", names));
  show_change(v, head, log[at].before, after);
  step(v->trace, substitution_phase(v, at),
       "Substitute for %s wherever %s a body of %s. That takes its line from %s to %s.", names,
       leaders.count == 1 ? "it leads" : "they lead", name(v, head),
       body_count_text(ctx, log[at].before.count), number_text(ctx, after.count));
}

// Tells one step of the substitutions that start at `at`, and gives where the next starts.
static int tell_substitutions(RewritingView *v, int at, int end) {
  const Rewrite *log = v->rewriting->log.items;
  int next = at + 1;
  while (next < end && log[next].head == log[at].head && log[next].leading != log[at].head)
    next++;
  if (at && (at >= LONG_LOG || log[at].before.count > LONG_LINE ||
             log[at].after.count > MOST_SHOWN_BODIES)) {
    summarise_substitutions(v, at, next);
    return next;
  }
  tell_substitution(v, at);
  return at + 1;
}

// Lists the α or the β. Gives them for a sentence.
static const char *list_parts(RewritingView *v, const char *letter, Bodies bodies) {
  Context *ctx = v->ctx;
  Strings parts = {0};
  for (int i = 0; i < bodies.count && !failed(ctx); i++)
    PUSH(ctx, &parts, body_in_brief(ctx, v->pool, bodies.items[i]));
  if (parts.count > MOST_LISTED_PARTS)
    write_work(v, format(ctx, "%s =", letter), join(ctx, parts, ", "), "");
  else
    for (int i = 0; i < parts.count; i++)
      write_work(v,
                 format(ctx, "%s%s =", letter,
                        parts.count == 1 ? "" : (const char *[]){"₁", "₂", "₃", "₄"}[i]),
                 parts.items[i], "");
  return parts.count > 2 ? format(ctx, "the %d in the working", parts.count) : join_and(ctx, parts);
}

static void tell_split(RewritingView *v, const Rewrite *rewrite) {
  const char *head = name(v, rewrite->head);
  ask_recursive(v, rewrite);
  if (v->chain_head != rewrite->head)
    write_line(v, rewrite->head, rewrite->before, "");
  Ints places = places_led_by(v, rewrite->before, rewrite->head);
  for (int i = 0; i < places.count; i++) // not read, or a hint would light the answer
    mark_body(v, rewrite->head, places.items[i], MARK_MADE);
  const char *alphas = list_parts(v, v->alpha, rewrite->alphas);
  const char *betas = list_parts(v, v->beta, rewrite->betas);
  step(
      v->trace, "left recursion",
      "%s is left-recursive%s. What follows a leading %s is a piece that can repeat, called an %s: "
      "%s. Any other body is a way to begin, called a %s: %s.",
      head, numbered(v) ? " (i = j)" : "", head, v->alpha, alphas, v->beta, betas);
}

static void show_unrolled_head(RewritingView *v, const Rewrite *rewrite) {
  v->chain_head = -1;
  write_line(v, rewrite->head, rewrite->after,
             format(v->ctx, "%s%s | %s %s", numbered(v) ? "Lemma 2: " : "", v->beta, v->beta,
                    name(v, rewrite->fresh)));
  show_change(v, rewrite->head, rewrite->before, rewrite->after);
}

static void show_fresh_line(RewritingView *v, const Rewrite *rewrite) {
  write_line(v, rewrite->fresh, rewrite->other,
             format(v->ctx, "%s | %s %s", v->alpha, v->alpha, name(v, rewrite->fresh)));
  show_change(v, rewrite->fresh, (Ints){0}, rewrite->other);
}

static void tell_unrolling(RewritingView *v, int at) {
  Context *ctx = v->ctx;
  const Rewrite *rewrite = &v->rewriting->log.items[at];
  const char *head = name(v, rewrite->head), *phase = "left recursion";
  if (rewrite->fresh < 0) {
    show_line(v, v->pool, rewrite->head, rewrite->after);
    write_line(v, rewrite->head, rewrite->after, format(ctx, "no %s", v->beta));
    step(v->trace, phase,
         "Every body of %s starts with %s, so it can never finish. It derives no word, and its "
         "rules can go.",
         head, head);
    return;
  }
  const char *fresh = name(v, rewrite->fresh);
  if (at >= LONG_LOG || rewrite->before.count > LONG_LINE) {
    show_unrolled_head(v, rewrite);
    show_fresh_line(v, rewrite);
    step(v->trace, phase,
         "%s is left-recursive. It keeps its ways to begin (%s %s), and a new variable %s gets the "
         "pieces that repeat (%s %s). Write each alone, and then followed by %s.",
         head, number_text(ctx, rewrite->after.count / 2), v->beta, fresh,
         number_text(ctx, rewrite->other.count / 2), v->alpha, fresh);
    return;
  }
  tell_split(v, rewrite);
  ask_extended(v, rewrite);
  show_unrolled_head(v, rewrite);
  step(v->trace, phase,
       "%s a new variable %s make the repeats. %s begins with a %s, and then stops or goes on with "
       "%s: %s → %s.",
       numbered(v) ? "By Lemma 2, let" : "Let", fresh, head, v->beta, fresh, head,
       spoken(v, rewrite->after));
  ask_fresh_bodies(v, rewrite);
  show_fresh_line(v, rewrite);
  step(v->trace, phase,
       "%s writes one repeating piece, an %s, and then stops or goes on with %s: %s → %s. The "
       "recursion is now on the right.",
       fresh, v->alpha, fresh, fresh, spoken(v, rewrite->other));
}

static void tell_tags(RewritingView *v) {
  Context *ctx = v->ctx;
  Ints rules = {0};
  int counts[3] = {0};
  for (int head = 0; head < v->rewriting->listed.count; head++) {
    Ints line = grammar_rules_of(v->rewriting->first, head);
    for (int i = 0; i < line.count; i++)
      if (leading_variable(rule_body(v->pool, line.items[i])) >= 0) {
        int order = compare_leader(v, line.items[i]);
        counts[order < 0 ? 0 : order ? 2 : 1]++;
        if (rules.count < MOST_TAGS)
          PUSH(ctx, &rules, line.items[i]);
      }
  }
  int first = v->work_count;
  for (int tagged = 0; tagged < 2; tagged++) {
    v->work_count = first;
    for (int i = 0; i < rules.count; i++) {
      Production rule = v->pool->rules.items[rules.items[i]];
      write_work(v, format(ctx, "%s →", name(v, rule.head)), body_text(ctx, v->pool, rule.body),
                 tagged ? tag(compare_leader(v, rules.items[i])) : "");
    }
    if (!tagged)
      step(v->trace, "tagging",
           "Take the rules that start with a variable. In each, call the number of the head i, "
           "and that of the first symbol j.");
  }
  ask_tags(v, rules, first);
  if (counts[0] + counts[1])
    step(v->trace, "tagging",
         "The goal is i < j in every rule. Lemma 1, substitution, mends i > j (%s here). Lemma 2, "
         "removing left recursion, mends i = j (%s). Take the heads from the lowest number up.",
         counts[0] ? count_text(ctx, counts[0], "rule") : "no rule",
         counts[1] ? count_text(ctx, counts[1], "rule") : "none yet");
  else
    step(v->trace, "tagging", "Every rule has i < j already, so there is no left recursion.");
}

static void tell_order(RewritingView *v) {
  Context *ctx = v->ctx;
  const Rewriting *rewriting = v->rewriting;
  Ints order = {0};
  for (int place = 0; place < rewriting->listed.count; place++)
    PUSH(ctx, &order, rewriting_place(rewriting, place));
  show_grammar(v, rewriting->first);
  if (grammar_rules_of(rewriting->first, 0).count == rewriting->first->rules.count) {
    step(
        v->trace, "the order",
        "Only %s has rules, so the only left recursion there can be is a body that starts with it.",
        name(v, 0));
    return;
  }
  const char *names = variables_text(ctx, v->pool, order);
  write_work(v, "order:", names, "");
  step(v->trace, "the order",
       "%s: %s. The goal is that a body may start only with a terminal or a later variable.",
       rewriting->reversed
           ? "The listed order would make far too many rules, so take the variables last to first"
           : "Take the variables in the order listed",
       names);
}

static void tell_inspection(RewritingView *v, int head) {
  Ints line = grammar_rules_of(v->rewriting->first, head), faulty = {0};
  bool indirect = false;
  for (int place = 0; place < line.count; place++) {
    int order = compare_leader(v, line.items[place]);
    indirect |= order < 0;
    if (order <= 0)
      PUSH(v->ctx, &faulty, line.items[place]);
  }
  if (!line.count || (faulty.count && !indirect))
    return; // direct recursion opens with a look of its own
  ask_out_of_order(v, head, line);
  mark_line(v, head, MARK_READ);
  write_line(v, head, line, faulty.count ? "" : "stays");
  if (faulty.count)
    step(v->trace, "checking the order",
         "No body of %s may start with %s or an earlier variable. That rules out %s.",
         name(v, head), name(v, head), spoken(v, faulty));
  else
    step(v->trace, "checking the order",
         "No body of %s starts with %s%s, so its line stays as it is.", name(v, head),
         name(v, head), rewriting_place(v->rewriting, head) ? " or an earlier variable" : "");
}

void narrate_forwards(RewritingView *v) {
  const Rewriting *rewriting = v->rewriting;
  if (numbered(v))
    tell_tags(v);
  else
    tell_order(v);
  int at = 0, end = rewriting->forward_count;
  for (int place = 0; place < rewriting->listed.count && !failed(v->ctx); place++) {
    int head = rewriting_place(rewriting, place);
    if (!numbered(v) && place < FEW_VARIABLES)
      tell_inspection(v, head);
    while (at < end && rewriting->log.items[at].head == head && !failed(v->ctx))
      if (rewriting->log.items[at].leading == head)
        tell_unrolling(v, at++);
      else
        at = tell_substitutions(v, at, end);
  }
}

void narrate_backwards(RewritingView *v) {
  const Rewriting *rewriting = v->rewriting;
  int at = rewriting->forward_count, end = rewriting->log.count;
  if (at == end) {
    step(v->trace, "substituting back",
         "Every body starts with a terminal, so there is nothing to substitute back.");
    return;
  }
  int last = rewriting_place(rewriting, rewriting->listed.count - 1);
  mark_line(v, last, MARK_READ);
  v->chain_head = -1;
  step(v->trace, "substituting back",
       "No variable is later than %s, so all its bodies start with terminals: it is finished. Work "
       "back from there to the first variable%s.",
       name(v, last),
       rewriting->lines.count > rewriting->listed.count ? ", and do the new ones last" : "");
  while (at < end && !failed(v->ctx))
    at = tell_substitutions(v, at, end);
}
