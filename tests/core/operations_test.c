// Drives every operation under the sanitizers: with each choice of each
// option, with damaged texts, with answers, and with a budget that runs out at any moment.
#include "api/statewalk.h"
#include "methods/method.h"
#include "support.h"

#include <stdlib.h>
#include <string.h>

static const char *const samples[] = {
    "       a        b\n-> q0  q1       q0\n*  q1  {q2,q3}  {}\n*  q2  q3  q2\n   q3  q0  q3",
    "| δ | a | b | ε |\n|-|-|-|-|\n| → p | p | | q |\n| *q | q_0 | p, q | p |\n| q0 | | | |",
    "dfa\nstart p\naccept q\np, a -> q\nδ(q, b) = {p}\nr -a-> r",
    "\ta\tb\n-> 1\t2\t3\t0\n2\t\t3\t1\n3\t2\t3\t1",
    "     ε\n-> \"{p}\"  {}",
    "(a+b)*ab^2+ε",
    "[a-b]? | (ba)+",
    "~(a*b) & (Σ^+ - {a, ∅})",
    "S -> a A | b | ε\nA -> b S | a",
    "S -> S a | A b\nA -> A a | ε",
    "S -> a S b | A B | ε\nA -> a A | B | a\nB -> b | S | C c",
    "E -> E a T | T\nT -> T b F | F\nF -> a E b | a",
    "pda\nstart p\nstack Z\naccept f\np, a, Z -> p, A Z\np, b, A -> p, ε\np, ε, Z -> f, Z",
    ("start p\nstack Z0\naccept by empty stack\nδ(p, a, ε) = {(p, AZ0), (q, ε)}\n"
     "p, ε, Z0 -> p, Z0 Z0\nq, b, A Z0 -> p, ε\nδ(q, (, Z0) = (q, ()\np, ε, Z0 -> q, ε"),
    "start p\naccept f\np, a -> q, x, R\nδ(q, b) = {(p, b, R), (q, _, L)}\np, _ -> f, S",
    ("tm\nstart p\naccept [f,*]\ntape one-way\np, [?x:{a,b},B] -> [g,?x], [*,v], R\n"
     "[g,?x] calls s then [f,?x] p\nsub s\nstart c\nreturn d e\nc, !B -> e, R\nc, B -> d, L\nend"),
    "start p\naccept f\np, ?x B -> p, ?x ?x, R R\np, B B -> q, L L\nq, a * -> f, S S",
};

static const char *const answers[] = {"", "q0, q1", "p", "{", "a*", "yes", "∅"};

typedef struct {
  const char *inputs[MOST_INPUTS];
  RequestOption options[MOST_OPTIONS + 2];
  Request request;
} Trial;

#define ANY_OF(array) (array)[random_below(COUNT_OF(array))]

static void add_option(Trial *trial, const char *name, const char *value) {
  trial->options[trial->request.option_count++] = (RequestOption){name, value};
}

static void prepare(Context *ctx, Trial *trial, const Method *operation) {
  trial->request = (Request){.op = operation->name,
                             .output = "steps",
                             .inputs = trial->inputs,
                             .input_count = method_input_count(operation),
                             .options = trial->options};
  for (int i = 0; i < MOST_INPUTS; i++)
    trial->inputs[i] = ANY_OF(samples);
  for (int i = 0; i < MOST_OPTIONS && operation->options[i].name; i++) {
    const Option *option = &operation->options[i];
    OptionChoices choices = option_choices(ctx, option);
    if (choices.count)
      add_option(trial, option->name, choices.items[random_below(choices.count)].value);
    else if (same(option->name, "word"))
      add_option(trial, "word", &"abab"[random_below(5)]);
  }
}

// Returns whether the call succeeded.
static bool check_reply(const Trial *trial) {
  char *reply = statewalk_call(&trial->request);
  bool ok = strncmp(reply, "{\"ok\":true", 10) == 0;
  bool sound = ok || (strstr(reply, "\"ok\":false") && !strstr(reply, "\"code\":\"internal\""));
  if (!sound)
    print_error("%s on\n%s\ngave %s\n", trial->request.op, trial->inputs[0], reply);
  free(reply);
  assert_true(sound);
  return ok;
}

static void every_operation_runs_and_takes_answers(void **state) {
  Methods operations = all_operations(*state);
  for (int i = 0; i < operations.count; i++) {
    const bool *reads_itself = operations.items[i]->reads_itself;
    if (reads_itself[0] || reads_itself[1])
      continue; // requests_test.c has samples for these
    int successes = 0;
    for (int round = 0; round < 50; round++) {
      Trial trial;
      prepare(*state, &trial, operations.items[i]);
      successes += check_reply(&trial);
      add_option(&trial, "step", format(*state, "%d", random_below(8)));
      add_option(&trial, "answer", ANY_OF(answers));
      check_reply(&trial);
    }
    if (!successes)
      print_error("No sample suits %s.\n", operations.items[i]->name);
    assert_true(successes > 0);
  }
}

static const char *damaged(Context *ctx, const char *text) {
  int size = (int)strlen(text), cut = random_below(size + 1);
  const char *other = ANY_OF(samples);
  other += random_below((int)strlen(other));
  int resume = cut + random_below(3);
  return format(ctx, "%.*s%.*s%s", cut, text, random_below(4), other,
                text + (resume < size ? resume : size));
}

static void damaged_texts_give_a_result_or_an_error(void **state) {
  Methods operations = all_operations(*state);
  for (int round = 0; round < 6000; round++) {
    Trial trial;
    prepare(*state, &trial, operations.items[random_below(operations.count)]);
    trial.request.output = round % 10 ? "model" : "steps";
    trial.inputs[0] = damaged(*state, damaged(*state, trial.inputs[0]));
    check_reply(&trial);
  }
}

static void the_budget_may_run_out_anywhere(void **state) {
  Methods operations = all_operations(*state);
  for (int i = 0; i < operations.count; i++)
    for (int round = 0; round < 60; round++) {
      Trial trial;
      prepare(*state, &trial, operations.items[i]);
      trial.request.work = 200 + random_below(500 << random_below(7));
      check_reply(&trial);
    }
}

int main(void) {
  const struct CMUnitTest tests[] = {
      WITH_CONTEXT(every_operation_runs_and_takes_answers),
      WITH_CONTEXT(damaged_texts_give_a_result_or_an_error),
      WITH_CONTEXT(the_budget_may_run_out_anywhere),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
