// Why a variable is generating, nullable or useful, as narrators and checkers both say it.
#pragma once

#include "algorithms/normal_forms/useless.h"

#include <limits.h>

// Why the variable is in the finished set, or is not: a rich sentence without its full stop.
const char *membership_text(Context *ctx, const Growth *rounds, int variable);
// Why a variable stays or goes: a rich sentence without its full stop.
const char *usefulness_text(Context *ctx, const Useless *useless, int variable);

// Their parts, for a narrator that is half way.
enum { AFTER_ALL_ROUNDS = INT_MAX };
const char *quality(const Growth *rounds); // "generating" or "nullable"
// The first symbol of the body that is in doubt when the round begins, or -1.
int doubt_in(const Growth *rounds, Ints body, int round);
const char *reason_text(Context *ctx, const Growth *rounds, int variable);
const char *reach_text(Context *ctx, const Useless *useless, int variable);
