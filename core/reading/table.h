// How a table is cut up, before its cells mean anything.
#pragma once

#include "reading/tokens.h"

typedef struct {
  Tokens line, name;
  bool start, accept;
  TokenLines cells;
} TableRow;

typedef struct {
  TokenLines headings; // without the corner
  VEC(TableRow) rows;
} TableGrid;

// Words with a meaning of their own in the line of headings; a symbol so named needs quotes.
bool is_heading_word(const char *text);
extern const char *const accept_headings;

bool fail_mark_in_cell(Context *ctx, Tokens mark);

// The line of symbols, then the rows.
TokenLines table_lines(Context *ctx, TokenLines lines);
bool read_grid(Context *ctx, TokenLines lines, TableGrid *grid);
