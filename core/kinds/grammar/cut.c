// Cuts a grammar's bodies into symbols. A piece is a run of glyphs without a blank; the grammar is
// spaced if some body has two pieces.
#include "kinds/grammar/scan.h"

typedef struct {
  Context *ctx;
  const Names *heads;
  int longest_head;
  Names brackets; // the opening brackets of heads
  bool spaced, has_brace;
  bool alone[128]; // the letters and digits that are known to be terminals by themselves
  Names noted;     // each choice of reading is told once
  Text scratch;
} Cutter;

static bool is_head(const Cutter *c, const char *name) {
  return names_find(c->heads, name) >= 0;
}

static bool first_time(Cutter *c, const char *topic) {
  return names_add_new(c->ctx, &c->noted, topic);
}

static const char *start_text(Cutter *c, Glyphs glyphs, int length) {
  return glyphs_text(c->ctx, glyphs_part(glyphs, 0, length));
}

// Brackets may well be terminals, as in (S). They hold a name if it is a head, or is shaped like
// one.
static bool is_bracketed_variable(Cutter *c, Glyphs group) {
  if (names_find(&c->brackets, start_text(c, group, 1)) < 0)
    return false;
  int commas = 0;
  for (int i = 0; i < group.count; i++)
    commas += code_at(group, i) == ',';
  int32_t open = code_at(group, 0), first = code_at(group, 1);
  bool is_angle = open == '<' || open > 0x7F;
  return is_head(c, glyphs_text(c->ctx, group)) || (is_angle ? is_letter(first) : commas >= 2);
}

static void join_bracketed(Cutter *c, Glyphs *glyphs) {
  int kept = 0;
  for (int at = 0; at < glyphs->count && spend(c->ctx, 4);) {
    Glyph glyph = glyphs->items[at];
    Glyphs group = glyphs_part(*glyphs, at, bracketed_length(glyphs_from(*glyphs, at)));
    if (group.count && is_bracketed_variable(c, group))
      glyph = (Glyph){GLYPH_BRACKETED, glyphs_text(c->ctx, group), glyphs_place(group),
                      glyph.after_blank, false};
    at += glyph.code == GLYPH_BRACKETED ? group.count : 1;
    c->spaced = c->spaced || (kept && glyph.after_blank);
    glyphs->items[kept++] = glyph;
  }
  glyphs->count = kept;
}

static int piece_length(Glyphs glyphs) {
  int length = 1;
  while (length < glyphs.count && !glyphs.items[length].after_blank)
    length++;
  return length;
}

static int run_length(Glyphs glyphs, int from, bool (*belongs)(int32_t)) {
  int length = 0;
  while (belongs(code_at(glyphs, from + length)) && !glyphs.items[from + length].lowered)
    length++;
  return length;
}

static bool is_alphanumeric(int32_t code) {
  return is_letter(code) || is_digit(code);
}

static bool starts_variable(int32_t code) {
  return is_capital(code) || code == GLYPH_BRACKETED;
}

// The aa of aaS is written without spaces, whatever the rest of the grammar does.
static bool touches_variable(Glyphs piece, int from, int length) {
  return starts_variable(code_at(piece, from - 1)) ||
         starts_variable(code_at(piece, from + length));
}

static void find_lone_terminals(Cutter *c, Glyphs piece) {
  if (is_head(c, glyphs_text(c->ctx, piece)))
    return;
  for (int at = 0; at < piece.count;) {
    int length = run_length(piece, at, is_small);
    bool lone = length == 1 || (c->spaced && touches_variable(piece, at, length));
    for (int i = 0; i < length && lone; i++)
      c->alone[code_at(piece, at + i)] = true;
    at += length ? length : 1;
  }
  if (is_digit(code_at(piece, 0)))
    c->alone['0'] = true; // stands for any digit
}

static int head_match(Cutter *c, Glyphs rest) {
  int best = 0;
  c->scratch.count = 0;
  for (int i = 0; code_at(rest, i) > 0 && c->scratch.count < c->longest_head; i++) {
    text_add_code(c->ctx, &c->scratch, code_at(rest, i));
    if (!spend(c->ctx, 1 + i / 8))
      break;
    if (names_find_part(c->heads, c->scratch.items, c->scratch.count) >= 0)
      best = i + 1;
  }
  return best;
}

// A name that is `length` glyphs long, with the primes and subscript that follow it.
static int with_decorations(Glyphs rest, int length) {
  while (length < rest.count && (rest.items[length].lowered || code_at(rest, length) == '\''))
    length++;
  return length;
}

static bool is_known_letters(const Cutter *c, Glyphs rest, int length) {
  for (int i = 0; i < length; i++)
    if (!c->alone[code_at(rest, i)])
      return false;
  return true;
}

// As in aq1, where the run of letters ends in the beginning of the head q1.
static bool runs_into_head(Cutter *c, Glyphs rest, int length) {
  for (int at = 1; at < length && length < rest.count && !failed(c->ctx); at++)
    if (at + head_match(c, glyphs_from(rest, at)) > length)
      return true;
  return false;
}

// How many of the small letters at `at` make one terminal.
static int terminal_length(Cutter *c, Glyphs piece, int at) {
  Glyphs rest = glyphs_from(piece, at);
  if (is_small(code_at(piece, at - 1)) && !piece.items[at - 1].lowered)
    return 1; // the run is being spelt out
  int length = run_length(piece, at, is_small);
  if (length < 2)
    return 1;
  const char *word = start_text(c, rest, length);
  if (is_stated_symbol(c->ctx, word))
    return length;
  if (is_known_letters(c, rest, length) || runs_into_head(c, rest, length))
    return 1;
  if (c->spaced && first_time(c, word))
    note_at(c->ctx, glyphs_place(glyphs_part(rest, 0, length)),
            "Read “%s” as one terminal. For several, put spaces between them.", word);
  else if (!c->spaced && length == piece.count && first_time(c, "letters"))
    note_at(c->ctx, glyphs_place(piece),
            "Read “%s” as %d terminals, a letter each. For one terminal, put it in quotes.", word,
            length);
  return c->spaced ? length : 1;
}

// In a spaced grammar, Term or S1 is one variable that lacks rules, unless it reads well in parts.
static bool is_lost_variable(const Cutter *c, Glyphs piece, int head) {
  if (!c->spaced || run_length(piece, 0, is_alphanumeric) != piece.count)
    return false;
  return !head || (!c->alone['0'] && head + run_length(piece, head, is_digit) == piece.count);
}

// The length of the symbol at `at`, and whether it is a variable even if it is no head.
static int symbol_length(Cutter *c, Glyphs piece, int at, bool *is_variable) {
  Glyphs rest = glyphs_from(piece, at);
  int32_t code = code_at(rest, 0);
  *is_variable = code == GLYPH_BRACKETED;
  if (code < 0)
    return 1;
  int head = head_match(c, rest);
  if (is_capital(code)) {
    *is_variable = head || !is_stated_symbol(c->ctx, start_text(c, rest, 1));
    if (!at && *is_variable && is_lost_variable(c, piece, head))
      return piece.count;
    // A head may end inside a subscript: with A_1 a head, A_11 is A_1 and 1.
    bool ends_in_digits = head && rest.items[head - 1].lowered && is_digit(code_at(rest, head));
    return ends_in_digits && !c->spaced ? head : with_decorations(rest, head ? head : 1);
  }
  bool cuts_word = c->spaced && is_small(code) && is_small(code_at(rest, head));
  if (head && !cuts_word) {
    *is_variable = true;
    return with_decorations(rest, head);
  }
  if (!is_small(code))
    return 1;
  int length = terminal_length(c, piece, at);
  while (length < rest.count && rest.items[length].lowered)
    length++;
  return length;
}

static void add_symbol(Cutter *c, WrittenBody *body, Glyphs glyphs, bool is_variable) {
  const char *name = glyphs_text(c->ctx, glyphs);
  Place place = glyphs_place(glyphs);
  bool quoted = code_at(glyphs, 0) == GLYPH_QUOTED, head = is_head(c, name);
  if (!*name || (!quoted && spells_empty_word(name)))
    return;
  if (!quoted && spells_empty_set(name))
    fail_at(c->ctx, place,
            "“%s” is the empty set, and stands only alone, for a variable without rules. For the "
            "empty word, write %s.",
            name, c->ctx->conventions.empty_word);
  if (quoted && head && is_capital(*name) && !name[1] && first_time(c, name))
    warn_at(c->ctx, place, "“%s” has rules, so it is a variable, even in quotes.", name);
  PUSH(c->ctx, &body->symbols, (WrittenSymbol){name, place, is_variable || head});
}

static void note_parts(Cutter *c, const WrittenBody *body, int first, Glyphs piece) {
  Strings parts = {0};
  bool has_long_part = false;
  for (int i = first; i < body->symbols.count; i++) {
    const char *name = body->symbols.items[i].name;
    PUSH(c->ctx, &parts, name);
    has_long_part = has_long_part || (is_alphanumeric(*name) && is_alphanumeric(name[1]));
  }
  if (parts.count > 1 && (c->spaced || has_long_part) && first_time(c, "parts"))
    note_at(c->ctx, glyphs_place(piece), "Read “%s” as %d symbols: %s.", glyphs_text(c->ctx, piece),
            parts.count, join(c->ctx, parts, " "));
}

static void cut_piece(Cutter *c, WrittenBody *body, Glyphs piece) {
  const char *whole = glyphs_text(c->ctx, piece);
  bool is_bare = true;
  for (int i = 0; i < piece.count; i++)
    is_bare = is_bare && code_at(piece, i) > 0;
  if (is_bare &&
      (is_head(c, whole) || spells_empty_word(whole) || is_stated_symbol(c->ctx, whole))) {
    add_symbol(c, body, piece, false);
    return;
  }
  int first = body->symbols.count;
  for (int at = 0; at < piece.count && spend(c->ctx, 10);) {
    bool is_variable = false;
    int length = symbol_length(c, piece, at, &is_variable);
    add_symbol(c, body, glyphs_part(piece, at, length), is_variable);
    at += length;
  }
  note_parts(c, body, first, piece);
}

static bool is_bare_braces(Glyphs glyphs) {
  return glyphs.count == 2 && code_at(glyphs, 0) == '{' && code_at(glyphs, 1) == '}' &&
         !glyphs.items[1].after_blank;
}

// Beside S -> {S}, the body {} is two terminals.
static bool is_empty_set(Cutter *c, Glyphs glyphs) {
  if (is_bare_braces(glyphs) && !c->has_brace && first_time(c, "{}"))
    note_at(c->ctx, glyphs_place(glyphs),
            "Read “{}” as no body at all. For two terminals, put a space between them.");
  if (is_bare_braces(glyphs))
    return !c->has_brace;
  return glyphs.count == 1 && code_at(glyphs, 0) > 0 &&
         spells_empty_set(glyphs_text(c->ctx, glyphs));
}

static void study_names(Cutter *c) {
  for (int i = 0; i < names_count(c->heads); i++) {
    const char *name = names_get(c->heads, i), *second = name;
    if (c->heads->keys.items[i].size > c->longest_head)
      c->longest_head = c->heads->keys.items[i].size;
    if (!is_alphanumeric(utf8_next(&second)))
      names_add(c->ctx, &c->brackets, format(c->ctx, "%.*s", (int)(second - name), name));
  }
  for (int symbol = 0; symbol < c->ctx->stated_symbols; symbol++) {
    const char *name = names_get(c->ctx->alphabet, symbol);
    if (is_alphanumeric(*name) && !name[1])
      c->alone[is_digit(*name) ? '0' : *name] = true;
  }
}

bool cut_bodies(Context *ctx, const Names *heads, WrittenBodies bodies) {
  Cutter c = {.ctx = ctx, .heads = heads};
  study_names(&c);
  for (int i = 0; i < bodies.count; i++)
    join_bracketed(&c, &bodies.items[i].glyphs);
  for (int i = 0; i < bodies.count && !failed(ctx); i++) {
    Glyphs rest = bodies.items[i].glyphs;
    for (int at = 0; at < rest.count && !is_bare_braces(rest); at++)
      c.has_brace = c.has_brace || code_at(rest, at) == '{';
    for (; rest.count; rest = glyphs_from(rest, piece_length(rest)))
      find_lone_terminals(&c, glyphs_part(rest, 0, piece_length(rest)));
  }
  for (int i = 0; i < bodies.count && !failed(ctx); i++) {
    WrittenBody *body = &bodies.items[i];
    body->is_empty_set = is_empty_set(&c, body->glyphs);
    for (Glyphs rest = body->glyphs; rest.count && !body->is_empty_set;
         rest = glyphs_from(rest, piece_length(rest)))
      cut_piece(&c, body, glyphs_part(rest, 0, piece_length(rest)));
  }
  return !failed(ctx);
}
