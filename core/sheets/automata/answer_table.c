// Finds the automaton that a working ends with, among titles, side working and closing sentences.
#include "reading/rule_list.h"
#include "reading/table.h"
#include "sheets/automata/written_fa.h"

bool is_symbol_line(const Context *ctx, Tokens line) {
  int symbols = 0;
  for (int i = 0; i < line.count; i++) {
    const Token *token = &line.items[i];
    bool is_name = token->kind == TOKEN_NAME;
    if (is_name && names_find(ctx->alphabet, token->text) >= 0)
      symbols += i && same(token->text, line.items[i - 1].text) ? LIMIT_SYMBOLS : 1;
    else if (is_name ? !is_heading_word(token->text) &&
                           !is_one_of(token->text, "Q next input inputs on for") &&
                           !(symbols && resembles_empty_word(token->text, AS_WORKING))
                     : token->kind != TOKEN_EMPTY_WORD &&
                           (token->kind < TOKEN_COMMA || token->kind > TOKEN_EQUALS))
      return false;
  }
  return symbols && symbols == symbol_count(ctx);
}

static Token *copied(Context *ctx, Tokens *line, int room) {
  Token *items = NEW_ARRAY(ctx, Token, line->count + room);
  for (int i = 0; i < line->count; i++)
    items[i] = line->items[i];
  line->items = items;
  spend(ctx, line->count);
  return items;
}

// The index of the row's name, or the count of its tokens.
static int name_index(Tokens row) {
  int at = 0;
  while (at < row.count && !starts_name((Tokens){row.items + at, 1}))
    at++;
  return at;
}

static void add_mark(Context *ctx, Tokens *row, TokenKind kind) {
  int at = name_index(*row);
  Token *items = copied(ctx, row, 1);
  for (int i = row->count++; i > at; i--)
    items[i] = items[i - 1];
  items[at].kind = kind;
  items[at + 1].tabs_before = 0;
}

static Tokens *row_called(Context *ctx, TokenLines table, const char *key) {
  for (int i = 1; i < table.count && spend(ctx, 20); i++) {
    Tokens row = table.items[i];
    take_count(&row, name_index(row));
    if (row.count && same(term_key(ctx, take_term(&row)), key))
      return &table.items[i];
  }
  return NULL;
}

static void mark_rows(Context *ctx, TokenLines table, Tokens names, TokenKind mark) {
  while (names.count && !failed(ctx)) {
    Tokens term = take_term(&names);
    Tokens *row = starts_name(term) ? row_called(ctx, table, term_key(ctx, term)) : NULL;
    if (row)
      add_mark(ctx, row, mark);
    else if (kind_at(term, 0) == TOKEN_OPEN)
      mark_rows(ctx, table, term_inside(term), mark);
    else if (kind_at(term, 0) == TOKEN_NAME && !is_keyword(term, 0, "and is are . none"))
      fail_at(ctx, place_of(term), "“%s” has no row in the table.", term.items->text);
  }
}

// Takes "Final states:", "F =" or "Start:" off the line, and gives the mark that it stands for.
static TokenKind take_statement(Tokens *line) {
  Tokens rest = *line;
  bool is_start = take_heading(&rest, "start initial", "");
  if (!is_start && !take_accept_heading(&rest))
    return TOKEN_END;
  // Otherwise it is a row, whose state has such a name.
  if (!has_kind(*line, TOKEN_EQUALS) && !is_keyword(*line, 1, "state states"))
    return TOKEN_END;
  *line = rest;
  return is_start ? TOKEN_ARROW : TOKEN_STAR;
}

static bool is_sentence(Tokens line) {
  for (int i = 0; i < line.count; i++)
    if (is_keyword(line, i, "the is are has have we so hence therefore this construction step"))
      return !has_kind(line, TOKEN_ARROW);
  return false;
}

// Without titles, and with δ' as δ.
static TokenLines plain_rules(Context *ctx, TokenLines lines) {
  TokenLines rules = {0};
  for (int i = 0; i < lines.count; i++) {
    Tokens line = lines.items[i];
    if (is_keyword(line, 0, "δ' d' delta' δD δ_D"))
      copied(ctx, &line, 0)->text = "δ";
    if (line.count > 3 && is_keyword(line, 1, "is") && is_keyword(line, 3, "start initial")) {
      Token *items = copied(ctx, &line, 0);
      items[1] = items[0];
      items[0] = items[3];
      line.count = 2;
    }
    bool is_title = line.count < 4 && kind_at(line, line.count - 1) == TOKEN_EQUALS &&
                    !has_kind(line, TOKEN_OPEN);
    if (!is_title &&
        !(is_sentence(line) && !take_accept_heading(&(Tokens){line.items, line.count})))
      PUSH(ctx, &rules, line);
  }
  return is_rule_list(rules) ? rules : lines;
}

int last_symbol_line(const Context *ctx, TokenLines lines) {
  int heading = lines.count - 2;
  while (heading >= 0 && !is_symbol_line(ctx, lines.items[heading]))
    heading--;
  return heading;
}

TokenLines answer_lines(Context *ctx, TokenLines lines) {
  int heading = last_symbol_line(ctx, lines);
  if (heading < 0)
    return plain_rules(ctx, lines);
  bool is_only = last_symbol_line(ctx, (TokenLines){lines.items, heading, 0}) < 0;
  TokenLines table = {0}, others = {0};
  for (int i = 0; i < lines.count; i++) {
    Tokens line = lines.items[i], rest = line;
    bool is_title = kind_at(line, line.count - 1) == TOKEN_EQUALS;
    if (i == heading || (i > heading && !take_statement(&rest) && !is_sentence(line) && !is_title))
      PUSH(ctx, &table, line);
    else if (i > heading || is_only)
      PUSH(ctx, &others, line);
  }
  if (table.count < 2 || is_rule_list((TokenLines){table.items + 1, table.count - 1, 0}))
    return plain_rules(ctx, lines);
  Token *symbols = copied(ctx, table.items, 0);
  for (int i = 0; i < table.items->count; i++)
    if (resembles_empty_word(symbols[i].text, AS_WORKING) &&
        names_find(ctx->alphabet, symbols[i].text) < 0)
      symbols[i].kind = TOKEN_EMPTY_WORD;
  bool has_start = false, has_stars = false;
  for (int i = 1; i < table.count; i++) {
    has_start |= has_kind(table.items[i], TOKEN_ARROW) || table.items[i].items->quoted ||
                 *table.items[i].items->text == '>';
    has_stars |= has_kind(table.items[i], TOKEN_STAR);
  }
  // Marks in the table come first: a statement may be about the problem, or define a row F.
  for (int i = 0; i < others.count; i++) {
    Tokens rest = others.items[i];
    TokenKind mark = take_statement(&rest);
    if (!mark || (mark == TOKEN_STAR ? has_stars : has_start) ||
        (is_keyword(others.items[i], 0, "F") && row_called(ctx, table, "F")))
      continue;
    mark_rows(ctx, table, rest, mark);
    has_start |= mark == TOKEN_ARROW;
  }
  for (int i = 1; i < table.count && !has_start; i++)
    if (name_index(table.items[i]) < table.items[i].count) {
      note_at(ctx, place_of(table.items[i]), "Took the first row as the start.");
      add_mark(ctx, &table.items[i], TOKEN_ARROW);
      has_start = true;
    }
  return table;
}
