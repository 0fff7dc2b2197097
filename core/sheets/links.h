// Working that is a chain: the forms of a derivation, or the configurations of a run.
#pragma once

#include "sheets/sheet.h"

typedef struct {
  const char *text;
  Place place;
  bool leaps; // a starred sign leads to it, so any number of steps may
} Link;

typedef VEC(Link) Links;

// Cuts at line ends and at ⊢, or with `by_arrows` at ⇒. A remark such as “(by S → a)” is left out.
// Fails the call if there is nothing.
Links read_links(Context *ctx, const char *text, bool by_arrows);

typedef enum { CLAIMS_NO_VERDICT, CLAIMS_ACCEPTANCE, CLAIMS_REJECTION } VerdictClaim;

// Takes a closing “accept” or “reject” off the chain; it is then just past the end.
VerdictClaim take_verdict(Links *chain);
// What the last line of a text concludes about a word, in its last clause.
VerdictClaim concluded_verdict(Context *ctx, const char *text, Place *place);

// How a run whose every move is legal ends. `ending` is a sentence, or NULL if it can go on.
Finding judge_ending(Context *ctx, Links chain, VerdictClaim claim, const char *ending,
                     bool accepts, bool could_accept);

// Fails the call if a starred step has led to too many configurations.
void limit_leap(Context *ctx, int searched);
