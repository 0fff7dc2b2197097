// Reads a grammar: lines into rules, rules into bodies, and (cut.c) bodies into symbols.
#include "base/trial.h"
#include "kinds/grammar/frame.h"
#include "kinds/grammar/notation.h"
#include "reading/alphabet.h"

static const char *const rule_shape = "A rule looks like “S -> a S b | c”.";

// What follows one arrow, or a line that carries on from it.
typedef struct {
  int head;
  Place opener; // the arrow or bar before it
  Glyphs glyphs;
  bool ends_line;
  Place head_place;
} Stretch;

typedef struct {
  Context *ctx;
  Grammar *grammar;
  VEC(Stretch) stretches;
  bool semicolon_parts_rules, slash_parts_bodies;
} Reader;

// “S = a S b | c” is meant as a rule, and is best told what is wrong with it as one.
static bool lacks_only_arrow(Glyphs line) {
  int32_t sign = code_at(line, 1);
  return code_at(line, 0) == 'S' &&
         (sign == '=' || sign == ':' || (sign == '-' && code_at(line, 2) == '>')) &&
         has_code(line, '|');
}

bool looks_like_grammar(Context *ctx, const char *text) {
  Context *trial = TRIAL(ctx); // a line that cannot be scanned is for some reader to report
  Cursor cursor = cursor_new(text);
  Glyphs line = {0};
  while ((!line.count || is_declaration(ctx, line)) && cursor_peek(&cursor) && !failed(trial)) {
    Cursor start = cursor;
    line = scan_glyphs(trial, &cursor);
    if (trial->error_code == ERROR_SYNTAX && cursor_peek(&start) != '"') {
      *trial = *TRIAL(ctx); // an open quote: the head may still come before it
      const char *quote = start.at;
      for (Cursor ahead = start; cursor_peek(&ahead) && cursor_next(&ahead) != '"';)
        quote = ahead.at;
      Cursor before = cursor_new(format(ctx, "%.*s", (int)(quote - start.at), start.at));
      line = scan_glyphs(trial, &before);
      break;
    }
  }
  if (lacks_only_arrow(line))
    return true;
  line = without_opening(line);
  int length = head_length(line);
  if (!length || bracketed_length(line))
    return length && code_at(line, 0) != '('; // (q0, a) -> q1
  for (int i = 0; i < length; i++) {
    bool is_hyphen = i && i + 2 < length && line.items[length].after_blank;
    if (code_at(line, i) == '(' || (code_at(line, i) == '-' && !is_hyphen))
      return false; // δ(q0) -> q1, p-a->q
  }
  return true;
}

static bool fail_no_head(Context *ctx, Glyphs line) {
  int arrow = 0;
  while (arrow < line.count && code_at(line, arrow) != GLYPH_ARROW)
    arrow++;
  if (arrow == line.count)
    return fail_at(ctx, glyphs_place(line),
                   "This line has no arrow. %s To carry on from the line above, start with “|”.",
                   rule_shape);
  if (!arrow)
    return fail_at(
        ctx, line.items->place,
        "Expected a variable before the arrow. %s To carry on from the line above, start with “|”.",
        rule_shape);
  return fail_at(ctx, glyphs_place(glyphs_part(line, 0, arrow)),
                 "In a context-free grammar, exactly one variable stands before the arrow. %s",
                 rule_shape);
}

// Takes the head and its arrow off the line.
static Stretch open_rule(Reader *r, Glyphs *line) {
  int length = head_length(*line);
  Glyphs head = glyphs_part(*line, 0, length);
  const char *name = glyphs_text(r->ctx, head);
  bool quoted = code_at(head, 0) == GLYPH_QUOTED;
  if (!*name || (!quoted && (spells_empty_word(name) || spells_empty_set(name))))
    fail_at(r->ctx, glyphs_place(head), "Expected a variable before the arrow, not “%s”.",
            *name ? name : "\"\"");
  Stretch stretch = {.head = grammar_variable(r->ctx, r->grammar, name),
                     .opener = line->items[length].place,
                     .head_place = glyphs_place(head)};
  *line = glyphs_from(*line, length + 1);
  return stretch;
}

// A semicolon or comma parts two rules only if a head and an arrow come next.
static int stretch_length(Glyphs line) {
  for (int i = 0; i < line.count; i++)
    if ((code_at(line, i) == ';' || code_at(line, i) == ',') && !line.items[i].lowered &&
        head_length(glyphs_from(line, i + 1)))
      return i;
  return line.count;
}

static bool is_bar_or_slash(int32_t code) {
  return code == '|' || code == '/';
}

// For a line without a head: it must start with a bar, or the line above must end with one.
static bool carry_on(Reader *r, Glyphs *line, Stretch *stretch) {
  if (!r->stretches.count)
    return fail_no_head(r->ctx, *line);
  Stretch *above = &r->stretches.items[r->stretches.count - 1];
  bool opens = is_bar_or_slash(code_at(*line, 0));
  bool left_open = code_at(above->glyphs, above->glyphs.count - 1) == '|';
  if (!opens && !left_open && above->glyphs.count)
    return fail_no_head(r->ctx, *line);
  *stretch =
      (Stretch){.head = above->head, .opener = line->items->place, .head_place = above->head_place};
  above->glyphs.count -= left_open;
  if (!above->glyphs.count && !left_open && !opens)
    r->stretches.count--; // the first body is on the line after its arrow
  *line = glyphs_from(*line, opens);
  return true;
}

static void read_line(Reader *r, Glyphs line) {
  while (line.count && spend(r->ctx, line.count / 16 + 1)) {
    Stretch stretch = {0};
    if (head_length(line))
      stretch = open_rule(r, &line);
    else if (!carry_on(r, &line, &stretch))
      return;
    int length = stretch_length(line);
    stretch.glyphs = glyphs_part(line, 0, length);
    stretch.ends_line = length == line.count;
    r->semicolon_parts_rules = r->semicolon_parts_rules || code_at(line, length) == ';';
    PUSH(r->ctx, &r->stretches, stretch);
    line = glyphs_from(line, length + 1);
  }
}

// A semicolon at the end of a line is a terminal, unless semicolons plainly end the rules.
static void drop_closing_semicolons(Reader *r) {
  bool all_closed = true, occurs_inside = false;
  for (int i = 0; i < r->stretches.count; i++) {
    Stretch stretch = r->stretches.items[i];
    int last = stretch.glyphs.count - 1;
    bool goes_on = i + 1 < r->stretches.count && r->stretches.items[i + 1].head == stretch.head;
    all_closed = all_closed && (goes_on || code_at(stretch.glyphs, last) == ';');
    occurs_inside = occurs_inside || has_code(glyphs_part(stretch.glyphs, 0, last), ';');
  }
  bool closing = r->semicolon_parts_rules || (all_closed && !occurs_inside);
  bool noted = r->semicolon_parts_rules;
  for (int i = 0; i < r->stretches.count; i++) {
    Glyphs *glyphs = &r->stretches.items[i].glyphs;
    if (!r->stretches.items[i].ends_line || code_at(*glyphs, glyphs->count - 1) != ';')
      continue;
    if (!noted)
      note_at(r->ctx, glyphs->items[glyphs->count - 1].place, "Read “;” as %s.",
              closing ? "the end of a rule. For a terminal, put it in quotes" : "a terminal");
    noted = true;
    glyphs->count -= closing;
  }
}

static void settle_slash(Reader *r) {
  bool has_arithmetic = false;
  const Glyph *slash = NULL;
  for (int i = 0; i < r->stretches.count; i++) {
    Glyphs glyphs = r->stretches.items[i].glyphs;
    has_arithmetic = has_arithmetic || has_code(glyphs, '+') || has_code(glyphs, '*');
    for (int at = 0; at < glyphs.count && !slash; at++)
      if (code_at(glyphs, at) == '/' && !glyphs.items[at].lowered)
        slash = &glyphs.items[at];
  }
  r->slash_parts_bodies = !has_arithmetic;
  if (slash)
    note_at(r->ctx, slash->place, "Read “/” as %s.",
            has_arithmetic ? "a terminal, since the grammar has + or * too. Part bodies with “|”"
                           : "“|”, between two bodies. For a terminal, put it in quotes");
}

static void split_bodies(Reader *r, Stretch stretch, WrittenBodies *bodies) {
  Context *ctx = r->ctx;
  Glyphs glyphs = stretch.glyphs;
  for (int from = 0, at = 0; at <= glyphs.count && spend(ctx, 1); at++) {
    int32_t code = code_at(glyphs, at);
    if (code == GLYPH_ARROW)
      fail_at(ctx, glyphs.items[at].place,
              "A rule has one arrow. Start the next rule on a new line, or put a terminal such as "
              "\"->\" in quotes.");
    if (code && code != '|' && !(code == '/' && r->slash_parts_bodies && !glyphs.items[at].lowered))
      continue;
    if (at == from)
      fail_at(ctx, from ? glyphs.items[from - 1].place : stretch.opener,
              "Expected a body after this. For the empty word, write %s.",
              ctx->conventions.empty_word);
    PUSH(ctx, bodies,
         (WrittenBody){.head = stretch.head,
                       .head_place = stretch.head_place,
                       .glyphs = glyphs_part(glyphs, from, at - from)});
    from = at + 1;
  }
}

static int resolve(Reader *r, WrittenSymbol symbol) {
  if (!symbol.is_variable)
    return names_find(r->ctx->alphabet, symbol.name);
  int known = grammar_variable_count(r->grammar);
  int variable = grammar_variable(r->ctx, r->grammar, symbol.name);
  if (variable == known)
    warn_at(r->ctx, symbol.place,
            "“%s” has no rules, so no body that holds it gives a word. If it is a terminal, put it "
            "in quotes.%s",
            symbol.name,
            same(symbol.name, "E")
                ? format(r->ctx, " For the empty word, write %s.", r->ctx->conventions.empty_word)
                : "");
  return variable_symbol(variable);
}

static void add_rules(Reader *r, WrittenBodies bodies) {
  Context *ctx = r->ctx;
  SymbolSightings terminals = {0};
  for (int i = 0; i < bodies.count; i++)
    for (int at = 0; at < bodies.items[i].symbols.count; at++) {
      WrittenSymbol symbol = bodies.items[i].symbols.items[at];
      if (!symbol.is_variable)
        sight_symbol(ctx, &terminals, symbol.name, symbol.place);
    }
  alphabet_add_sorted(ctx, &terminals);
  Ints body = {0};
  for (int i = 0; i < bodies.count && !failed(ctx); i++) {
    body.count = 0;
    for (int at = 0; at < bodies.items[i].symbols.count; at++)
      PUSH(ctx, &body, resolve(r, bodies.items[i].symbols.items[at]));
    WrittenBody written = bodies.items[i];
    if (written.is_empty_set ||
        grammar_add_rule(ctx, r->grammar, written.head, body) < r->grammar->body_places.count)
      continue;
    PUSH(ctx, &r->grammar->body_places, glyphs_place(written.glyphs));
    PUSH(ctx, &r->grammar->head_places, written.head_place);
  }
}

Grammar *read_grammar(Context *ctx, const char *text) {
  return read_grammar_after(ctx, text, NULL);
}

Grammar *read_grammar_after(Context *ctx, const char *text, const Grammar *earlier) {
  Reader r = {.ctx = ctx,
              .grammar = earlier ? grammar_with_variables_of(ctx, earlier) : NEW(ctx, Grammar)};
  check_readable(ctx, text);
  BareRules rules = scan_rules(ctx, text);
  if (rules.start)
    r.grammar->start = grammar_variable(ctx, r.grammar, rules.start);
  for (int i = 0; i < rules.lines.count && !failed(ctx); i++)
    read_line(&r, rules.lines.items[i]);
  if (failed(ctx))
    return NULL;
  if (!r.stretches.count && !rules.start)
    grammar_fresh_variable(ctx, r.grammar, "S");
  else if (!rules.start)
    r.grammar->start = r.stretches.items->head;
  drop_closing_semicolons(&r);
  settle_slash(&r);
  WrittenBodies bodies = {0};
  for (int i = 0; i < r.stretches.count; i++)
    split_bodies(&r, r.stretches.items[i], &bodies);
  if (!failed(ctx) && cut_bodies(ctx, &r.grammar->variables, bodies))
    add_rules(&r, bodies);
  if (failed(ctx))
    return NULL;
  doubt_grammar(ctx, r.grammar, bodies);
  if (!rules.start)
    doubt_start(ctx, r.grammar);
  return failed(ctx) ? NULL : r.grammar;
}
