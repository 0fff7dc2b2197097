#include "trace/question.h"

#include "base/trial.h"

#include <string.h>

Choices *choices_new(Trace *trace) {
  Choices *choices = NEW(trace->ctx, Choices);
  *choices =
      (Choices){.trace = trace,
                .roster = {.unknown = "is not one of the choices here.", .takes_shorthand = true},
                .entries = json_new(trace->ctx),
                .number = -1};
  return choices;
}

// As a student would type it: a name like {q0,q1} needs no quotes, as the roster knows it whole.
static const char *typed_form(Context *ctx, const Roster *roster, int choice) {
  const char *name = names_get(&roster->names, choice);
  Tokens rest = tokens_of(ctx, name), term = take_term(&rest);
  bool reads_back = starts_name(term) && !rest.count && roster_find(ctx, roster, term) == choice;
  return reads_back ? name : quote(ctx, name);
}

void choices_add(Choices *choices, const char *label, const Item *items, int item_count) {
  Context *ctx = choices->trace->ctx;
  int count = names_count(&choices->roster.names);
  if (roster_add(ctx, &choices->roster, rich_plain(ctx, label)) != count) {
    fail(ctx, ERROR_INTERNAL, "Two choices are both called %s.", label);
    return;
  }
  Json *json = &choices->entries;
  json_object(json, NULL);
  json_rich(json, "label", label);
  json_string(json, "value", typed_form(ctx, &choices->roster, count));
  json_array(json, "items");
  for (int i = 0; i < item_count; i++)
    json_string(json, NULL, items[i].id);
  json_end_array(json);
  json_end_object(json);
}

Choices *choices_of(Trace *trace, const char *first, const char *second) {
  Choices *choices = choices_new(trace);
  choices_add(choices, first, NULL, 0);
  choices_add(choices, second, NULL, 0);
  return choices;
}

// Returns whether this is the question being answered.
static bool pose(Trace *trace, Question question, const char *form, const char *solution) {
  Json *json = &trace->question;
  json_string(json, "form", form);
  json_rich(json, "prompt", question.prompt);
  json_rich(json, "hint", question.hint);
  json_string(json, "solution", solution);
  if (question.target.id)
    json_string(json, "target", question.target.id);
  if (question.subject.id)
    json_string(json, "subject", question.subject.id);
  if (trace->answer.step != trace->step_count)
    return false;
  trace->answer.asked = trace->answer.correct = true;
  return true;
}

// Returns whether there is an answer to judge, and then has it in `picked`.
static bool pose_choices(Trace *trace, Question question, const char *form, Choices *choices,
                         Ints right, Ints *picked) {
  Context *ctx = trace->ctx;
  if (failed(ctx))
    return false;
  if (choices->number < 0) {
    choices->number = trace->choice_list_count++;
    json_array_of(&trace->choice_lists, NULL, &choices->entries);
  }
  json_int(&trace->question, "choices", choices->number);
  Strings solution = {0};
  for (int i = 0; i < right.count; i++)
    PUSH(ctx, &solution, typed_form(ctx, &choices->roster, right.items[i]));
  if (!pose(trace, question, form, join(ctx, solution, ", ")))
    return false;

  Context *trial = TRIAL(ctx, .budget = LIMIT_WORK);
  TokenLines lines = {0};
  if (tokenize(trial, trace->answer.text, &lines) && lines.count > 1)
    fail(trial, ERROR_SYNTAX, "Write the answer on one line.");
  bool says_none = lines.count && lines.items[0].count == 1 &&
                   is_keyword(lines.items[0], 0, "none nothing") &&
                   roster_find(ctx, &choices->roster, lines.items[0]) < 0;
  if (!failed(trial) && lines.count && !says_none)
    roster_read_set(trial, &choices->roster, lines.items[0], picked);
  if (failed(trial))
    explain(trace, "%s", trial->error.message);
  return !failed(trial);
}

// The fallback, should a narrator not explain.
static int judged(Trace *trace, int wrong) {
  if (wrong >= 0)
    explain(trace, "That is not it.");
  return wrong;
}

int ask_set(Trace *trace, Question question, Choices *choices, Ints right) {
  Ints picked = {0};
  if (!pose_choices(trace, question, "set", choices, right, &picked))
    return -1;
  return judged(trace, first_difference(right, picked));
}

int ask_among(Trace *trace, Question question, Choices *choices, Ints offered, Ints right) {
  Ints places = {0};
  for (int i = 0; i < offered.count; i++)
    if (ints_has(right, offered.items[i]))
      PUSH(trace->ctx, &places, i);
  int wrong = ask_set(trace, question, choices, places);
  return wrong < 0 ? -1 : offered.items[wrong];
}

int ask_one(Trace *trace, Question question, Choices *choices, int right) {
  Ints picked = {0};
  if (!pose_choices(trace, question, "one", choices, ints_of(trace->ctx, right), &picked))
    return -1;
  if (picked.count != 1) {
    explain(trace, "Pick exactly one.");
    return -1;
  }
  return judged(trace, picked.items[0] == right ? -1 : picked.items[0]);
}

const char *ask_text(Trace *trace, Question question, const char *solution, const char *keys) {
  Json *json = &trace->question;
  json_array(json, "keys");
  while (*keys) {
    int size = (int)strcspn(keys, " ");
    if (size)
      json_string(json, NULL, format(trace->ctx, "%.*s", size, keys));
    keys += size ? size : 1;
  }
  json_end_array(json);
  return pose(trace, question, "text", solution) ? trace->answer.text : NULL;
}

void explain(Trace *trace, const char *pattern, ...) {
  va_list arguments;
  va_start(arguments, pattern);
  trace->answer.correct = false;
  trace->answer.why = format_list(trace->ctx, pattern, arguments);
  va_end(arguments);
}

void allow_alternative(Trace *trace) {
  trace->answer.correct = trace->answer.alternative = true;
}

void question_write_feedback(const Trace *trace, Json *reply) {
  const Answer *answer = &trace->answer;
  if (!answer->asked) {
    fail(trace->ctx, ERROR_REQUEST, "Step %d asks no question.", answer->step);
    return;
  }
  const char *sentence = answer->correct ? "Right." : answer->why;
  json_object(reply, "feedback");
  json_bool(reply, "correct", answer->correct);
  if (answer->alternative)
    json_bool(reply, "alternative", true);
  json_string(reply, "say", rich_plain(trace->ctx, sentence));
  json_rich(reply, "rich", sentence);
  json_end_object(reply);
}
