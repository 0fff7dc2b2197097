#include "api/next.h"

#include "grammar/linear.h"

static void offer(Json *reply, const char *op, const char *label) {
  if (!operation_named(op))
    return;
  json_object(reply, NULL);
  json_string(reply, "op", op);
  json_string(reply, "label", label);
  json_end_object(reply);
}

static void offer_for_fa(Json *reply, const Call *call) {
  bool deterministic = fa_is_deterministic(call->result.fa);
  if (!deterministic)
    offer(reply, "subset", "Make it a DFA");
  if (!same(call->operation->name, "minimize"))
    offer(reply, "minimize", deterministic ? "Minimise it" : "Find the minimal DFA");
  if (deterministic)
    offer(reply, "to-regex", "Find an expression");
  offer(reply, "run", "Run a word");
  if (deterministic && !same(call->operation->name, "to-fa"))
    offer(reply, "to-grammar", "Write a grammar");
}

static void offer_for_grammar(Json *reply, const Call *call) {
  Sides sides = grammar_sides(call->result.grammar);
  if (sides)
    offer(reply, "to-fa", "Draw its automaton");
  if (sides == RIGHT_LINEAR && !same(call->operation->name, "left-to-right"))
    offer(reply, "right-to-left", "Make it left-linear");
  if (sides == LEFT_LINEAR && !same(call->operation->name, "right-to-left"))
    offer(reply, "left-to-right", "Make it right-linear");
}

void write_next(Json *reply, const Call *call) {
  json_array(reply, "next");
  if (call->result.kind == MODEL_FA)
    offer_for_fa(reply, call);
  if (call->result.kind == MODEL_GRAMMAR)
    offer_for_grammar(reply, call);
  if (call->result.kind == MODEL_REGEX && !call->result.regex->extended)
    offer(reply, "regex-to-nfa", "Build an NFA");
  if (call->result.kind == MODEL_REGEX && call->result.regex->extended)
    offer(reply, "regex-to-dfa", "Build a DFA");
  json_end_array(reply);
}
