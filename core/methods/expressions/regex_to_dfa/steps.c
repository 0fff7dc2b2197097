// Tells the building of a DFA for an extended expression, from the leaves of its tree to the root.
// Each machine has a letter and a diagram of its own; a complement flips its operand's in place.
#include "methods/expressions/regex_to_dfa/steps.h"

#include "kinds/fa/panels.h"
#include "kinds/regex/panels.h"
#include "methods/languages/combine/regular/combination.h"
#include "trace/panels.h"

enum { MOST_DRAWN = 200 };

typedef struct {
  Context *ctx;
  Trace *trace;
  Panel tree, parts;
  int machine_count, line_count;
} Telling;

typedef struct {
  const char *letter; // NULL for the result
  const Fa *fa;
  Panel diagram; // has no trace if the machine is too large to draw
  int line;
} Machine;

// Where a part stands: its branch, and whether only complements lie between it and the root.
typedef struct {
  int branch;
  bool is_last;
} Position;

static Machine tell_part(Telling *t, const Part *part, Position at);

static const char *machine_text(const Telling *t, Machine machine) {
  return machine.letter ? as_name(t->ctx, machine.letter) : "the result";
}

static const char *size_text(const Telling *t, const Part *part) {
  int count = dfa_state_count(part->dfa);
  return format(t->ctx, "%s%s", count_text(t->ctx, count, "state"),
                count > MOST_DRAWN ? ", too many to draw" : "");
}

// Its states are A0, A1... after the letter, or without one q0, q1...
static const Fa *named_fa(Context *ctx, const Dfa *dfa, const char *letter) {
  Fa *fa = dfa_as_fa(ctx, dfa);
  for (int state = 0; fa && letter && state < fa_state_count(fa) && spend(ctx, 10); state++)
    fa->names.items[state] = format(ctx, "%s%d", letter, state);
  return fa;
}

static void put_part(Telling *t, Machine *machine, const Part *part, const char *how) {
  machine->line = t->line_count++;
  mark(put_line(
           t->parts, machine->line,
           machine->letter ? format(t->ctx, "%s:", machine_text(t, *machine)) : "result:",
           expression_or(t->ctx, part->regex, "a long part"),
           format(t->ctx, "%s, %s", how, count_text(t->ctx, dfa_state_count(part->dfa), "state"))),
       MARK_MADE);
}

static Machine add_machine(Telling *t, const Part *part, Position at, const char *how) {
  Context *ctx = t->ctx;
  Machine machine = {.letter = at.is_last ? NULL : name_letters(ctx, t->machine_count++)};
  machine.fa = named_fa(ctx, part->dfa, machine.letter);
  put_part(t, &machine, part, how);
  if (machine.fa && fa_state_count(machine.fa) <= MOST_DRAWN) {
    machine.diagram =
        draw_fa(t->trace, ROLE_WORK, machine.letter ? format(ctx, "dfa-%s", machine.letter) : "dfa",
                machine.letter ? machine.letter : "Result", machine.fa);
    mark(node(machine.diagram, machine.fa->start), MARK_MADE);
  }
  return machine;
}

static Machine tell_plain(Telling *t, const Part *part, Position at) {
  mark_subtree(t->tree, part->regex, at.branch, MARK_READ);
  Machine machine = add_machine(t, part, at, "plain");
  step(t->trace, "plain parts",
       "%s is a plain expression, so the usual route works: an NFA, then subsets, then minimise. "
       "That gives %s, with %s.",
       expression_or(t->ctx, part->regex, "This part"),
       machine.letter ? format(t->ctx, "the DFA %s", machine_text(t, machine)) : "this DFA",
       size_text(t, part));
  return machine;
}

static Machine tell_complement(Telling *t, const Part *part, Position at) {
  Context *ctx = t->ctx;
  Machine machine = tell_part(t, part->operands.items[0], (Position){at.branch + 1, at.is_last});
  if (failed(ctx))
    return machine;
  const char *flipping = machine.diagram.trace ? flip_states(machine.diagram, machine.fa)
                                               : "accepting and rejecting states change places";
  machine.fa = named_fa(ctx, part->dfa, machine.letter);
  mark(branch(t->tree, at.branch), MARK_READ);
  mark(line(t->parts, machine.line), MARK_READ);
  put_part(t, &machine, part, "flipped");
  step(t->trace, "complement",
       "%s is a complete DFA over %s, so flipping it gives every word the opposite answer: %s.",
       machine.letter ? machine_text(t, machine) : "This", alphabet_text(ctx), flipping);
  return machine;
}

static void tell_de_morgan(Telling *t, ProductRule rule, const Machine *operands) {
  Context *ctx = t->ctx;
  const char *x = operands[0].letter, *y = operands[1].letter, *sign = ctx->conventions.union_sign;
  const char *law = rule == PRODUCT_INTERSECTION
                        ? format(ctx, "%s&%s = ~(~%s%s~%s)", x, y, x, sign, y)
                        : format(ctx, "%s-%s = %s&~%s = ~(~%s%s%s)", x, y, x, y, x, sign, y);
  step(t->trace, "product",
       "By De Morgan's law, %s, so flips and a union would do. The product gets there in one go: "
       "run %s and %s side by side.",
       as_formula(ctx, law), machine_text(t, operands[0]), machine_text(t, operands[1]));
}

static Panel tell_pairs(Telling *t, const Product *product, const Machine *operands) {
  Context *ctx = t->ctx;
  const char *x = operands[0].letter, *y = operands[1].letter;
  Panel table = state_table_panel(t->trace, ROLE_WORK, format(ctx, "pairs-%s", x),
                                  format(ctx, "%s × %s", x, y));
  for (int side = 0; side < 2; side++)
    put_column(table, side, format(ctx, "%s accepts", machine_text(t, operands[side])));
  for (int i = 0; i < product->symbols.count; i++)
    put_column(table, 2 + i, symbol_text(ctx, product->symbols.items[i]));
  Strings names = product->dfa.names;
  for (int number = 0; number < names.count && !failed(ctx); number++) {
    Pair pair = product->pairs.items[number];
    mark(put_row(table, number, as_name(ctx, names.items[number]), number ? 0 : STATE_START),
         MARK_MADE);
    put_cell(table, number, 0, operands[0].fa->accept.items[pair.first] ? "yes" : "no");
    put_cell(table, number, 1, operands[1].fa->accept.items[pair.second] ? "yes" : "no");
    for (int i = 0; i < product->symbols.count; i++)
      put_cell(
          table, number, 2 + i,
          as_name(ctx, names.items[dfa_next(&product->dfa, number, product->symbols.items[i])]));
  }
  step(t->trace, "product", "Start from %s and move both machines on each symbol. That reaches %s.",
       as_name(ctx, names.items[0]), count_text(ctx, names.count, "pair"));
  return table;
}

static void tell_accepting_pairs(Telling *t, Panel table, const Product *product,
                                 const Machine *operands) {
  Context *ctx = t->ctx;
  Choices *rows = choices_new(t->trace);
  Ints accepting = ints_where(ctx, product->dfa.accept, true);
  for (int number = 0; number < product->pairs.count && !failed(ctx); number++) {
    const char *label = as_name(ctx, product->dfa.names.items[number]);
    bool accepts = product->dfa.accept.items[number];
    Item item = put_row(table, number, label,
                        (number ? 0 : STATE_START) | (accepts ? STATE_ACCEPT : STATE_REJECT));
    choices_add(rows, label, &item, 1);
    if (accepts)
      mark(item, MARK_MADE);
  }
  const char *name = product->rule == PRODUCT_INTERSECTION ? "intersection" : "difference";
  Question question = {
      .prompt = format(ctx, "Which pairs accept, for the %s?", name),
      .hint = "The first two columns say what each machine thinks of a word that ends there.",
      .subject = row(table, 0)};
  int wrong = ask_set(t->trace, question, rows, accepting);
  if (wrong >= 0)
    explain(t->trace, "%s",
            wrong_pair_text(ctx, product->rule, as_name(ctx, product->dfa.names.items[wrong]),
                            operands[0].fa->accept.items[product->pairs.items[wrong].first],
                            operands[1].fa->accept.items[product->pairs.items[wrong].second]));
  mark(column(table, 0), MARK_READ);
  mark(column(table, 1), MARK_READ);
  step(t->trace, "product", "For the %s, a pair accepts if %s: that is %s.", name,
       product_rule_text(product->rule),
       share_text(ctx, accepting.count, product->pairs.count, "pair"));
}

static Machine tell_product(Telling *t, const Part *part, Position at, const Machine *operands) {
  Context *ctx = t->ctx;
  tell_de_morgan(t, part->product->rule, operands);
  if (part->states_before <= MOST_DRAWN) {
    product_name(ctx, part->product, operands[0].fa, operands[1].fa);
    if (failed(ctx))
      return operands[0];
    tell_accepting_pairs(t, tell_pairs(t, part->product, operands), part->product, operands);
  }
  mark(branch(t->tree, at.branch), MARK_READ);
  Machine machine = add_machine(t, part, at, "product");
  if (part->states_before > dfa_state_count(part->dfa))
    step(t->trace, "product", "Merging the pairs that behave alike turns %s into %s, with %s.",
         count_text(ctx, part->states_before, "pair"), machine_text(t, machine),
         size_text(t, part));
  else
    step(t->trace, "product", "No pairs can be merged, so the product, renamed, is %s, with %s.",
         machine_text(t, machine), size_text(t, part));
  return machine;
}

// An ordinary operator above an extended one.
static Machine tell_joining(Telling *t, const Part *part, Position at, Strings names) {
  static const char *const operators[] = {[REGEX_UNION] = "union",
                                          [REGEX_CONCAT] = "concatenation",
                                          [REGEX_STAR] = "star",
                                          [REGEX_PLUS] = "repetition",
                                          [REGEX_POWER] = "power"};
  const char *name = operators[part->regex->kind];
  Machine machine = add_machine(t, part, at, name);
  step(t->trace, "joining",
       "For the %s of %s, link the machines up with %s-moves, take subsets and minimise. That "
       "gives %s, with %s.",
       name, join_and(t->ctx, names), t->ctx->conventions.empty_word, machine_text(t, machine),
       size_text(t, part));
  return machine;
}

static Machine tell_part(Telling *t, const Part *part, Position at) {
  Context *ctx = t->ctx;
  if (!part->operands.count)
    return tell_plain(t, part, at);
  if (part->regex->kind == REGEX_COMPLEMENT)
    return tell_complement(t, part, at);
  Machine *operands = NEW_ARRAY(ctx, Machine, part->operands.count);
  for (int i = 0, next = at.branch + 1; i < part->operands.count; i++) {
    operands[i] = tell_part(t, part->operands.items[i], (Position){next, false});
    if (failed(ctx))
      return operands[i];
    next += part->operands.items[i]->regex->size;
  }
  Strings names = {0};
  mark(branch(t->tree, at.branch), MARK_READ);
  for (int i = 0; i < part->operands.count; i++) {
    PUSH(ctx, &names, machine_text(t, operands[i]));
    mark(line(t->parts, operands[i].line), MARK_READ);
  }
  return part->product ? tell_product(t, part, at, operands) : tell_joining(t, part, at, names);
}

// The one thing a student can say of the DFA before it is built.
static void tell_start(Telling *t, const Regex *regex) {
  Context *ctx = t->ctx;
  const char *empty = symbol_text(ctx, EPSILON), *does = regex->nullable ? "does" : "does not";
  Question question = {
      .prompt = "Will the DFA's start state accept?",
      .hint = "Which word leaves a DFA where it started? Try that word on the expression."};
  if (ask_one(t->trace, question, choices_of(t->trace, "yes", "no"), !regex->nullable) >= 0)
    explain(t->trace, "The start state gives the answer for %s, and the expression %s match %s.",
            empty, does, empty);
  mark(branch(t->tree, 0), MARK_READ);
  step(t->trace, "the plan",
       "One thing we can tell in advance: the expression %s %s, so the start state must %s.",
       regex->nullable ? "matches" : "does not match", empty,
       regex->nullable ? "accept" : "reject");
}

void narrate_regex_to_dfa(Trace *trace, const Part *root) {
  Telling t = {.ctx = trace->ctx, .trace = trace};
  t.tree = draw_given_regex(trace, root->regex);
  t.parts = lines_panel(trace, ROLE_INPUT, "parts", "Parts");
  step(trace, "the plan", "We want a complete DFA over %s. %s", alphabet_text(t.ctx),
       root->regex->extended
           ? "Work up the tree from its leaves, turning each part into a DFA before it is used."
           : "This expression has no complement, intersection or difference to deal with.");
  tell_start(&t, root->regex);
  Machine result = tell_part(&t, root, (Position){0, true});
  // For the check that follows: of all the tabs, the last step should show this one.
  if (!failed(t.ctx) && result.diagram.trace)
    mark(node(result.diagram, result.fa->start), MARK_READ);
}
