// The canonical text, which keeps what was written, and the model as JSON, which is its expansion.
#include "kinds/tm/draft.h"
#include "kinds/tm/machine/input.h"
#include "kinds/tm/notation.h"
#include "kinds/tm/text.h"

#include <string.h>

// Words that mean something in the middle of a line.
static const char *const keywords = "state states symbol call calls then";

static const char *written_name(Context *ctx, const Tm *tm, const char *name) {
  if (spells_blank(name))
    return same(name, tm->blank) ? name : quote(ctx, name);
  bool is_syntax = *name == '?' || *name == '!' || is_wildcard(name) || strchr(name, '/') ||
                   is_one_of(name, keywords);
  return is_syntax ? quote(ctx, name) : quote_if_needed(ctx, name);
}

const char *written_term(Context *ctx, const Tm *tm, TmTerm term) {
  return tm_term_text(ctx, tm, term, written_name);
}

const char *written_terms(Context *ctx, const Tm *tm, TmTerms terms) {
  Strings written = {0};
  for (int i = 0; i < terms.count && spend(ctx, 20); i++)
    PUSH(ctx, &written, written_term(ctx, tm, terms.items[i]));
  return join(ctx, written, " ");
}

static void add_list(Context *ctx, Strings *lines, const Tm *tm, const char *heading,
                     TmTerms terms) {
  if (terms.count)
    PUSH(ctx, lines, format(ctx, "%s %s", heading, written_terms(ctx, tm, terms)));
}

static const char *written_rule(Context *ctx, const Tm *tm, const TmRule *rule) {
  return format(ctx, "%s, %s -> %s, %s, %s", written_term(ctx, tm, rule->from),
                written_terms(ctx, tm, rule->read), written_term(ctx, tm, rule->to),
                written_terms(ctx, tm, rule->write), tm_shifts_plain(ctx, rule));
}

void add_tape_lines(Context *ctx, Strings *lines, const Tm *tm) {
  PUSH(ctx, lines, format(ctx, "blank %s", written_name(ctx, tm, tm->blank)));
  if (tm->tapes > 1)
    PUSH(ctx, lines, format(ctx, "tapes %d", tm->tapes));
  if (tm->tracks > 1)
    PUSH(ctx, lines, format(ctx, "tracks %d", tm->tracks));
  if (tm->one_way)
    PUSH(ctx, lines, "tape one-way");
  add_list(ctx, lines, tm, "alphabet", tm->alphabet);
  add_list(ctx, lines, tm, "symbols", tm->symbols);
}

static Strings routine_lines(Context *ctx, const Tm *tm, int number) {
  TmRoutine routine = tm->routines.items[number];
  Strings lines = {0};
  add_list(ctx, &lines, tm, "states", routine.declared);
  PUSH(ctx, &lines, format(ctx, "start %s", written_term(ctx, tm, routine.start)));
  if (!number)
    add_tape_lines(ctx, &lines, tm);
  add_list(ctx, &lines, tm, "accept", routine.accept);
  if (!number && !routine.accept.count)
    PUSH(ctx, &lines, "accept");
  add_list(ctx, &lines, tm, "reject", routine.reject);
  add_list(ctx, &lines, tm, "return", routine.exits);
  for (int i = 0; i < tm->rules.count && spend(ctx, 1); i++)
    if (tm->rules.items[i].routine == number)
      PUSH(ctx, &lines, written_rule(ctx, tm, &tm->rules.items[i]));
  for (int i = 0; i < tm->calls.count && spend(ctx, 1); i++) {
    TmCall call = tm->calls.items[i];
    if (call.routine == number)
      PUSH(ctx, &lines,
           format(ctx, "%s calls %s then %s", written_term(ctx, tm, call.state),
                  written_name(ctx, tm, tm->routines.items[call.callee].name),
                  written_terms(ctx, tm, call.then)));
  }
  return lines;
}

const char *write_tm(Context *ctx, const Tm *tm) {
  Text text = {0};
  text_addf(ctx, &text, "tm\n%s", join(ctx, routine_lines(ctx, tm, 0), "\n"));
  for (int i = 1; i < tm->routines.count && !failed(ctx); i++)
    text_addf(ctx, &text, "\n\nsub %s\n  %s\nend",
              written_name(ctx, tm, tm->routines.items[i].name),
              join(ctx, routine_lines(ctx, tm, i), "\n  "));
  return text_string(&text);
}

static void write_cells(Json *json, const char *key, const TmTable *table, const uint16_t *cells) {
  json_array(json, key);
  for (int i = 0; i < table->tm->tapes; i++)
    json_string(json, NULL, table->symbols.items[cells[i]].name);
  json_end_array(json);
}

static void write_move(Json *json, const TmTable *table, int number) {
  const TmMove *move = &table->moves.items[number];
  json_object(json, NULL);
  json_string(json, "from", table->states.items[move->from].name);
  write_cells(json, "read", table, move->read);
  json_string(json, "to", table->states.items[move->to].name);
  write_cells(json, "write", table, move->write);
  json_array(json, "move");
  for (int i = 0; i < table->tm->tapes; i++)
    json_string(json, NULL, tm_shift_name(tm_rule_of(table, number)->shift[i]));
  json_end_array(json);
  json_end_object(json);
}

// In the order of the rules that they come from.
static void write_moves(Json *json, const TmTable *table) {
  Context *ctx = json->ctx;
  Ints *moves_of = NEW_ARRAY(ctx, Ints, table->tm->rules.count);
  for (int i = 0; i < table->moves.count; i++)
    PUSH(ctx, &moves_of[table->moves.items[i].rule], i);
  json_array(json, "transitions");
  for (int rule = 0; rule < table->tm->rules.count; rule++)
    for (int i = 0; i < moves_of[rule].count && spend(ctx, 50); i++)
      write_move(json, table, moves_of[rule].items[i]);
  json_end_array(json);
}

static bool fits_unnamed(TmTerm term) {
  if (term.kind == TERM_NAME || term.kind == TERM_SET)
    return false;
  return term.kind == TERM_NOT || !term.count || fits_unnamed(term.parts[0]);
}

void write_tm_json(Json *json, const Tm *tm) {
  const TmTable *table = tm->table;
  Strings states = {0}, accepting = {0};
  for (int i = 0; i < table->states.count; i++) {
    PUSH(json->ctx, &states, table->states.items[i].name);
    if (table->states.items[i].accept)
      PUSH(json->ctx, &accepting, table->states.items[i].name);
  }
  json_strings(json, "states", states);
  json_string(json, "start", table->states.items[table->start].name);
  json_string(json, "blank", tm->blank);
  json_strings(json, "accept", accepting);
  if (tm->tapes > 1)
    json_int(json, "tapes", tm->tapes);
  if (tm->tracks > 1)
    json_int(json, "tracks", tm->tracks);
  if (tm->one_way)
    json_bool(json, "oneWay", true);
  bool is_open = false;
  for (int i = 0; i < tm->rules.count && !tm->alphabet.count; i++)
    is_open = is_open || fits_unnamed(tm->rules.items[i].read.items[0]);
  if (is_open)
    json_bool(json, "wildcards", true);
  write_moves(json, table);
}
