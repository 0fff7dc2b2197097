#include "algorithms/pushdown/triples.h"

#include "algorithms/pushdown/shape.h"
#include "base/names.h"

enum { MOST_RULES = 200000, LOOKUP_WORK = 30 };

// A state with a symbol on top of the stack.
typedef struct {
  Ints moves;
  Ints ends;    // the states in which the symbol can be gone
  Ints waiting; // the chains whose next triple begins here
} Job;

typedef struct {
  Context *ctx;
  const Pda *pda;
  Interner job_keys; // (state, symbol), for those that have a move
  VEC(Job) jobs;
  Interner chains;     // (move, how many of its pushed symbols are gone, the state by then)
  Interner generating; // triples
  bool keeps_all;      // as if every triple derived a word
  Ints all_states;
  TripleGrammar *made;
  Ints path, tried, body; // scratch
} Builder;

static int find_key(const Interner *interner, const int *key, int count) {
  return names_find_part(interner, (const char *)key, count * (int)sizeof(int));
}

static int intern_three(Context *ctx, Interner *interner, int first, int second, int third) {
  spend(ctx, LOOKUP_WORK);
  return intern_ints(ctx, interner, (Ints){(int[]){first, second, third}, 3, 3});
}

Triple triple_of(const TripleGrammar *made, int variable) {
  const int *key = interned_ints(&made->triples, variable - 1).items;
  return (Triple){key[0], key[1], key[2]};
}

int triple_variable(const TripleGrammar *made, Triple triple) {
  int number = find_key(&made->triples, (int[]){triple.from, triple.top, triple.to}, 3);
  return number < 0 ? -1 : number + 1;
}

static Job *job_at(const Builder *b, int state, int top) {
  int number = find_key(&b->job_keys, (int[]){state, top}, 2);
  return number < 0 ? NULL : &b->jobs.items[number];
}

static Builder builder_new(Context *ctx, const Pda *pda) {
  Builder b = {.ctx = ctx, .pda = pda, .made = NEW(ctx, TripleGrammar)};
  *b.made = (TripleGrammar){.pda = pda, .grammar = NEW(ctx, Grammar)};
  grammar_fresh_variable(ctx, b.made->grammar, "S");
  for (int i = 0; i < pda->moves.count && spend(ctx, LOOKUP_WORK); i++) {
    PdaMove move = pda->moves.items[i];
    int job = intern_ints(ctx, &b.job_keys, (Ints){(int[]){move.from, move.pop.items[0]}, 2, 2});
    if (job == b.jobs.count)
      PUSH(ctx, &b.jobs, (Job){0});
    PUSH(ctx, &b.jobs.items[job].moves, i);
  }
  return b;
}

static void extend_chain(Builder *b, int chain, int state) {
  const int *key = interned_ints(&b->chains, chain).items;
  intern_three(b->ctx, &b->chains, key[0], key[1] + 1, state);
}

static void add_generating(Builder *b, Triple triple) {
  int count = names_count(&b->generating);
  if (intern_three(b->ctx, &b->generating, triple.from, triple.top, triple.to) < count)
    return;
  Job *job = job_at(b, triple.from, triple.top);
  PUSH(b->ctx, &job->ends, triple.to);
  for (int i = 0; i < job->waiting.count && !failed(b->ctx); i++)
    extend_chain(b, job->waiting.items[i], triple.to);
}

static void find_generating(Builder *b) {
  for (int i = 0; i < b->pda->moves.count && !failed(b->ctx); i++)
    intern_three(b->ctx, &b->chains, i, 0, b->pda->moves.items[i].to);
  for (int chain = 0; chain < names_count(&b->chains) && spend(b->ctx, LOOKUP_WORK); chain++) {
    const int *key = interned_ints(&b->chains, chain).items;
    PdaMove move = b->pda->moves.items[key[0]];
    int gone = key[1], state = key[2];
    if (gone == move.push.count) {
      add_generating(b, (Triple){move.from, move.pop.items[0], state});
      continue;
    }
    Job *next = job_at(b, state, move.push.items[gone]);
    if (!next)
      continue;
    PUSH(b->ctx, &next->waiting, chain);
    for (int i = 0; i < next->ends.count && !failed(b->ctx); i++)
      extend_chain(b, chain, next->ends.items[i]);
  }
  for (int job = 0; job < b->jobs.count && !failed(b->ctx); job++)
    ints_sort(b->jobs.items[job].ends);
}

static Ints ends_of(const Builder *b, int state, int top) {
  if (b->keeps_all)
    return b->all_states;
  const Job *job = job_at(b, state, top);
  return job ? job->ends : (Ints){0};
}

static int variable_for(Builder *b, Triple triple) {
  int variable = 1 + intern_three(b->ctx, &b->made->triples, triple.from, triple.top, triple.to);
  if (variable == grammar_variable_count(b->made->grammar))
    grammar_fresh_variable(b->ctx, b->made->grammar,
                           format(b->ctx, "(%s,%s,%s)", names_get(&b->pda->states, triple.from),
                                  names_get(&b->pda->stack_symbols, triple.top),
                                  names_get(&b->pda->states, triple.to)));
  return variable;
}

static void add_rule(Builder *b, int head, Ints body, int move) {
  if (grammar_add_rule(b->ctx, b->made->grammar, head, body) == b->made->move_of.count)
    PUSH(b->ctx, &b->made->move_of, move);
  if (b->made->move_of.count > MOST_RULES)
    fail_limit(b->ctx, "rules", MOST_RULES);
}

static void add_start_rules(Builder *b) {
  Ints ends = ends_of(b, b->pda->start, b->pda->stack_start);
  for (int i = 0; i < ends.count && !failed(b->ctx); i++) {
    int whole = variable_for(b, (Triple){b->pda->start, b->pda->stack_start, ends.items[i]});
    add_rule(b, 0, ints_of(b->ctx, variable_symbol(whole)), -1);
  }
}

// The rule whose chain of triples passes through the states of `path`.
static void add_path_rule(Builder *b, int number, const int *path) {
  PdaMove move = b->pda->moves.items[number];
  int head = variable_for(b, (Triple){move.from, move.pop.items[0], path[move.push.count]});
  b->body.count = 0;
  if (move.symbol != EPSILON)
    PUSH(b->ctx, &b->body, move.symbol);
  for (int i = 0; i < move.push.count; i++)
    PUSH(b->ctx, &b->body,
         variable_symbol(variable_for(b, (Triple){path[i], move.push.items[i], path[i + 1]})));
  add_rule(b, head, b->body, number);
}

// The move's rules whose head ends in `end`, by a depth-first search for the states in between.
static void add_move_rules(Builder *b, int number, int end) {
  PdaMove move = b->pda->moves.items[number];
  int last = move.push.count - 1;
  while (b->path.count <= move.push.count) {
    PUSH(b->ctx, &b->path, 0);
    PUSH(b->ctx, &b->tried, 0);
  }
  int *path = b->path.items, *tried = b->tried.items;
  path[move.push.count] = end;
  path[0] = move.to;
  tried[0] = 0;
  if (spend(b->ctx, 4) && last < 0 && move.to == end)
    add_path_rule(b, number, path);
  for (int at = 0; last >= 0 && at >= 0 && spend(b->ctx, LOOKUP_WORK);) {
    Ints ends = ends_of(b, path[at], move.push.items[at]);
    if (at == last && ints_has(ends, end))
      add_path_rule(b, number, path);
    if (at == last || tried[at] == ends.count) {
      at--;
    } else {
      path[at + 1] = ends.items[tried[at]++];
      tried[++at] = 0;
    }
  }
}

TripleGrammar *useful_triples(Context *ctx, const Pda *pda) {
  Builder b = builder_new(ctx, pda);
  find_generating(&b);
  add_start_rules(&b);
  for (int head = 1; head < grammar_variable_count(b.made->grammar) && !failed(ctx); head++) {
    Triple triple = triple_of(b.made, head);
    Ints moves = job_at(&b, triple.from, triple.top)->moves;
    for (int i = 0; i < moves.count && !failed(ctx); i++)
      add_move_rules(&b, moves.items[i], triple.to);
  }
  return failed(ctx) ? NULL : b.made;
}

TripleGrammar *all_triples(Context *ctx, const Pda *pda) {
  Builder b = builder_new(ctx, pda);
  b.keeps_all = true;
  b.all_states = ints_range(ctx, pda_state_count(pda));
  add_start_rules(&b);
  for (int move = 0; move < pda->moves.count; move++)
    for (int end = 0; end < pda_state_count(pda) && !failed(ctx); end++)
      add_move_rules(&b, move, end);
  return failed(ctx) ? NULL : b.made;
}

int64_t all_triples_rule_count(const Pda *pda) {
  int64_t count = pda_state_count(pda);
  for (int move = 0; move < pda->moves.count; move++)
    count += rules_per_move(pda, move);
  return count;
}

const Grammar *pda_as_grammar(Context *ctx, const Pda *pda) {
  Shaping *shaping = pda_shaped(ctx, pda);
  TripleGrammar *made = shaping ? useful_triples(ctx, shaping->pda) : NULL;
  return made ? made->grammar : NULL;
}

Grammar *triples_lettered(Context *ctx, const TripleGrammar *made, const TripleGrammar *useful) {
  Strings letters = {0};
  PUSH(ctx, &letters, "S");
  for (int i = 0; letters.count < grammar_variable_count(useful->grammar); i++) {
    const char *name = name_letters(ctx, i);
    if (!same(name, "S") && names_find(ctx->alphabet, name) < 0)
      PUSH(ctx, &letters, name);
  }
  Grammar *lettered = NEW(ctx, Grammar);
  for (int variable = 0; variable < grammar_variable_count(made->grammar); variable++) {
    int kept = variable ? triple_variable(useful, triple_of(made, variable)) : 0;
    grammar_fresh_variable(ctx, lettered,
                           kept < 0 ? grammar_variable_name(made->grammar, variable)
                                    : letters.items[kept]);
  }
  grammar_add_rules(ctx, lettered, made->grammar);
  return lettered;
}
