#include "kinds/sketch.h"

#include "base/trial.h"
#include "kinds/kind.h"
#include "reading/asides.h"
#include "reading/rule_list.h"

#include <string.h>

Routine *add_routines(Sketch *sketch, int count) {
  sketch->routine_count = count;
  sketch->routines = NEW_ARRAY(sketch->ctx, Routine, count);
  sketch->routines->title = (Mention){"", ""};
  return sketch->routines;
}

void add_sketched_state(Context *ctx, Routine *routine, const char *name, bool start, bool accept) {
  Mention state = {name, name_in_rules(ctx, name)};
  const bool is_in[] = {[STATES] = true, [START] = start, [ACCEPT] = accept};
  for (int list = 0; list < COUNT_OF(is_in); list++)
    if (is_in[list])
      PUSH(ctx, &routine->lists[list], state);
}

const char *written_symbol(Context *ctx, int symbol) {
  return symbol == EPSILON ? ctx->conventions.empty_word
                           : name_in_rules(ctx, names_get(ctx->alphabet, symbol));
}

// Leaves the object open.
static void open_mention(Json *json, const char *key, Mention mention) {
  json_object(json, key);
  json_string(json, "name", mention.name);
  json_string(json, "text", mention.text);
}

static void write_mention(Json *json, const char *key, Mention mention) {
  open_mention(json, key, mention);
  json_end_object(json);
}

static void write_routine(Json *json, const Routine *routine) {
  static const char *const keys[] = {"states", "start", "accept", "reject", "exits"};
  open_mention(json, NULL, routine->title);
  for (int list = 0; list < LIST_COUNT; list++) {
    json_array(json, keys[list]);
    for (int i = 0; i < routine->lists[list].count; i++)
      write_mention(json, NULL, routine->lists[list].items[i]);
    json_end_array(json);
  }
  json_array(json, "moves");
  for (int i = 0; i < routine->moves.count && spend(json->ctx, 100); i++) {
    const SketchMove *move = &routine->moves.items[i];
    json_object(json, NULL);
    write_mention(json, "from", move->from);
    write_mention(json, "to", move->to);
    json_string(json, "left", move->left);
    json_string(json, "right", move->right);
    if (move->call)
      json_string(json, "call", move->call);
    json_rich(json, "label", move->label);
    json_string(json, "typed", move->typed);
    json_int(json, "line", move->line);
    json_end_object(json);
  }
  json_end_array(json);
  json_end_object(json);
}

// `cursor` is at the start of the place's line.
static const char *text_at(Context *ctx, Cursor cursor, Place place) {
  const char *start = cursor.at;
  while (cursor.column < place.column + place.length && cursor_peek(&cursor) &&
         cursor_peek(&cursor) != '\n' && spend(ctx, 1)) {
    start = cursor.column <= place.column ? cursor.at : start;
    cursor_next(&cursor);
  }
  return format(ctx, "%.*s", (int)(cursor.at - start), start);
}

// Adds the asides of a line to its comment.
static void add_asides(Context *ctx, Cursor line, const char *parts[2]) {
  for (int i = ctx->asides->list.count - 1; i >= 0 && spend(ctx, 1); i--) {
    Aside aside = ctx->asides->list.items[i];
    const char *text = aside.place.line == line.line ? text_at(ctx, line, aside.place) : "";
    if (strstr(parts[1], text)) // a reader may come by twice
      continue;
    parts[0] = aside.is_whole_line ? "" : parts[0];
    parts[1] = format(ctx, "%s// %s%s", *parts[0] ? "  " : "", text, parts[1]);
  }
}

// The blanks before a comment belong to it.
static void write_lines(Json *json, const char *text) {
  Context *ctx = json->ctx;
  json_array(json, "lines");
  for (Cursor cursor = cursor_new(text); cursor_peek(&cursor) && spend(ctx, 20);) {
    Cursor line = cursor;
    const char *start = cursor.at, *end = start;
    for (cursor_skip_blanks(&cursor); !cursor_at_line_end(&cursor); cursor_skip_blanks(&cursor)) {
      if (cursor_peek(&cursor) == '"')
        cursor_quoted(TRIAL(ctx), &cursor);
      else
        cursor_next(&cursor);
      end = cursor.at;
    }
    const char *parts[] = {format(ctx, "%.*s", (int)(end - start), start),
                           format(ctx, "%.*s", (int)(cursor.at - end), end)};
    add_asides(ctx, line, parts);
    json_strings(json, NULL, (Strings){parts, 2, 2});
    cursor_next(&cursor);
  }
  json_end_array(json);
}

// The start that a reader takes where none is named. The editor itself leaves a machine without one
// only under a first line `states`, and there it is still to be chosen.
static void add_implied_start(Sketch *sketch, const Editing *editing, const char *body) {
  Cursor cursor = cursor_new(body);
  do
    cursor_skip_blanks(&cursor);
  while (cursor_take(&cursor, "\n"));
  if (failed(sketch->ctx) || sketch->routines->lists[START].count ||
      cursor_take(&cursor, "states "))
    return;
  Context *trial = TRIAL(sketch->ctx);
  trial->sketching = false;
  Sketch finished = {.ctx = trial, .json = &(Json){.ctx = trial}};
  editing->sketch(&finished, body);
  if (!failed(trial))
    sketch->routines->lists[START] = finished.routines->lists[START];
}

void write_sketch(Json *json, const char *text) {
  Context *ctx = json->ctx;
  ctx->asides = NEW(ctx, Asides);
  KindedText found = find_model_text(ctx, text);
  if (failed(ctx))
    return;
  const Kind *kind = kind_of(found.kind);
  json_string(json, "kind", kind->name);
  if (!kind->editing)
    return;
  Sketch sketch = {.ctx = ctx, .json = json};
  const char *body = found.is_empty ? "accept" : found.body;
  ctx->sketching = true;
  json_object(json, "sketch");
  json_string(json, "kind", kind->name);
  json_string(json, "claim", found.word);
  kind->editing->sketch(&sketch, body);
  add_implied_start(&sketch, kind->editing, body);
  json_array(json, "symbols");
  for (int symbol = 0; symbol < symbol_count(ctx); symbol++)
    json_string(json, NULL, written_symbol(ctx, symbol));
  json_end_array(json);
  json_strings(json, "settings", sketch.settings);
  json_array(json, "routines");
  for (int i = 0; i < sketch.routine_count && !failed(ctx); i++)
    write_routine(json, &sketch.routines[i]);
  json_end_array(json);
  json_bool(json, "isRewritten", found.is_rewritten);
  write_lines(json, text);
  json_end_object(json);
}
