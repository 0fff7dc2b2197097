#include "methods/grammars/cyk/cyk.h"

enum { BLOCK = 64 };

static size_t offset_of(const CykTable *table, int variable, int position) {
  return ((size_t)variable * (table->word.count + 1) + position) * table->blocks;
}

bool cyk_derives(const CykTable *table, int variable, int from, int to) {
  return table->ends[offset_of(table, variable, from) + to / BLOCK] >> (to % BLOCK) & 1;
}

static void enter(CykTable *table, int variable, int from, int to) {
  table->ends[offset_of(table, variable, from) + to / BLOCK] |= (uint64_t)1 << (to % BLOCK);
  table->starts[offset_of(table, variable, to) + from / BLOCK] |= (uint64_t)1 << (from % BLOCK);
}

// A → B C fits if a part of B's ends where one of C's starts.
static bool fits(const CykTable *table, Ints body, int from, int to) {
  if (body.count != 2)
    return body.count == 1 && to == from + 1 && body.items[0] == table->word.items[from];
  const uint64_t *ends = table->ends + offset_of(table, variable_of(body.items[0]), from);
  const uint64_t *starts = table->starts + offset_of(table, variable_of(body.items[1]), to);
  for (int block = from / BLOCK; block <= to / BLOCK; block++)
    if (ends[block] & starts[block])
      return true;
  return false;
}

const CykTable *cyk_table(Context *ctx, const Grammar *cnf, Ints word) {
  CykTable *table = NEW(ctx, CykTable);
  *table = (CykTable){.grammar = cnf, .word = word, .blocks = word.count / BLOCK + 1};
  int64_t sets = (int64_t)grammar_variable_count(cnf) * (word.count + 1);
  if (!afford(ctx, sets, 2 * sizeof(uint64_t) * table->blocks))
    return NULL;
  table->ends = NEW_ARRAY(ctx, uint64_t, (size_t)sets * table->blocks);
  table->starts = NEW_ARRAY(ctx, uint64_t, (size_t)sets * table->blocks);
  for (int length = 1; length <= word.count; length++)
    for (int from = 0; from + length <= word.count; from++) {
      if (!spend(ctx, 1 + (int64_t)cnf->rules.count * (1 + length / BLOCK)))
        return NULL;
      for (int rule = 0; rule < cnf->rules.count; rule++)
        if (fits(table, rule_body(cnf, rule), from, from + length))
          enter(table, cnf->rules.items[rule].head, from, from + length);
    }
  return table;
}

Ints cyk_cell(Context *ctx, const CykTable *table, int from, int to) {
  Ints variables = {0};
  for (int variable = 0; variable < grammar_variable_count(table->grammar); variable++)
    if (cyk_derives(table, variable, from, to))
      PUSH(ctx, &variables, variable);
  spend(ctx, grammar_variable_count(table->grammar));
  return variables;
}
