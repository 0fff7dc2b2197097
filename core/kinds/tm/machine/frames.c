#include "kinds/tm/machine/frames.h"

#include "base/names.h"

enum { MOST_CALL_DEPTH = 100 };

// The first of the patterns that the state matches, or -1.
static int position_in(Matcher *matcher, TmTerms patterns, TmTerm state) {
  for (int i = 0; i < patterns.count && spend(matcher->ctx, 1); i++)
    if (state_matches(matcher, patterns.items[i], state))
      return i;
  return -1;
}

// Its node knows, since a state that is named outright in a call is drawn apart from its family.
static int call_made_by(Matcher *matcher, int routine, TmTerm state) {
  const Tm *tm = matcher->table->tm;
  int call = tm->nodes.items[tm_node_of(matcher->ctx, tm, routine, state)].call;
  return call >= 0 && state_matches(matcher, tm->calls.items[call].state, state) ? call : -1;
}

// A copy goes by the name of its subroutine, unless that would not tell it from another.
static const char *frame_name(Context *ctx, const Tm *tm, TmCall call, TmTerm caller) {
  int alike = 0;
  for (int i = 0; i < tm->calls.count; i++)
    alike += tm->calls.items[i].routine == call.routine && tm->calls.items[i].callee == call.callee;
  return alike == 1 && tm_term_is_plain(call.state) ? tm->routines.items[call.callee].name
                                                    : tm_term_text(ctx, tm, caller, NULL);
}

static int open_frame(StateFinder *finder, int parent, int number, TmTerm caller) {
  Context *ctx = finder->matcher->ctx;
  TmTable *table = finder->matcher->table;
  const Tm *tm = table->tm;
  int frame = 1 + names_add(ctx, &finder->frame_keys, tm_state_key(ctx, parent, caller));
  if (frame < table->frames.count)
    return frame;
  TmCall call = tm->calls.items[number];
  TmFrame outer = table->frames.items[parent];
  for (int open = parent; open > 0; open = table->frames.items[open].parent)
    if (table->frames.items[open].routine == call.callee)
      fail_at(ctx, call.state.place,
              "This calls “%s” while it is still running. A subroutine cannot call itself, even "
              "through another.",
              tm->routines.items[call.callee].name);
  if (outer.depth == MOST_CALL_DEPTH)
    fail_limit(ctx, "calls inside one another", MOST_CALL_DEPTH);
  const char *prefix = format(ctx, "%s%s.", outer.prefix, frame_name(ctx, tm, call, caller));
  PUSH(ctx, &table->frames,
       (TmFrame){parent, outer.depth + 1, call.callee, number,
                 tm_node_of(ctx, tm, call.routine, call.state), caller, prefix});
  return frame;
}

static int add_state(StateFinder *finder, const char *key, int frame, TmTerm term) {
  Context *ctx = finder->matcher->ctx;
  TmTable *table = finder->matcher->table;
  const Tm *tm = table->tm;
  int routine = table->frames.items[frame].routine;
  const char *name = name_fresh(
      ctx, &finder->names,
      format(ctx, "%s%s", table->frames.items[frame].prefix, tm_term_text(ctx, tm, term, NULL)));
  names_add(ctx, &finder->names, name);
  int node = tm_node_of(ctx, tm, routine, term);
  bool accept = !tm->nodes.items[node].reject && // `reject [p,a]` is an exception to `accept [p,*]`
                position_in(finder->matcher, tm->routines.items[routine].accept, term) >= 0;
  table->can_accept = table->can_accept || accept;
  PUSH(ctx, &table->states, (TmState){name, term, frame, node, accept});
  if (table->states.count > LIMIT_TM_MOVES)
    fail_limit(ctx, "states, with wildcards and calls written out", LIMIT_TM_MOVES);
  return names_add(ctx, &finder->keys, key);
}

// No subroutine starts in an exit, so the returns all come before the calls, and both end.
int find_state(StateFinder *finder, int frame, TmTerm state) {
  Matcher *matcher = finder->matcher;
  Context *ctx = matcher->ctx;
  const Tm *tm = matcher->table->tm;
  for (bool called = false; spend(ctx, 60);) {
    const char *key = tm_state_key(ctx, frame, state);
    int known = names_find(&finder->keys, key);
    if (known >= 0)
      return known;
    TmFrame inside = matcher->table->frames.items[frame];
    int exit = position_in(matcher, tm->routines.items[inside.routine].exits, state);
    int call = call_made_by(matcher, inside.routine, state);
    if (exit >= 0 && called) {
      fail_at(ctx, state.place, "A subroutine cannot return in the state that it starts in.");
    } else if (exit >= 0) {
      TmCall made = tm->calls.items[inside.call];
      state_matches(matcher, made.state, inside.caller);
      state = state_for(matcher, made.then.items[made.then.count > 1 ? exit : 0], inside.caller);
      frame = inside.parent;
    } else if (call >= 0) {
      frame = open_frame(finder, frame, call, state);
      state = state_for(matcher, tm->routines.items[tm->calls.items[call].callee].start, state);
      called = true;
    } else {
      return add_state(finder, key, frame, state);
    }
  }
  return 0;
}

void find_written_states(StateFinder *finder) {
  Context *ctx = finder->matcher->ctx;
  TmTable *table = finder->matcher->table;
  const Tm *tm = table->tm;
  PUSH(ctx, &table->frames, (TmFrame){.parent = -1, .call = -1, .node = -1, .prefix = ""});
  for (int frame = 0; frame < table->frames.count && spend(ctx, tm->nodes.count); frame++)
    for (int i = 0; i < tm->nodes.count; i++) {
      TmNode node = tm->nodes.items[i];
      if (node.routine == table->frames.items[frame].routine && tm_term_is_plain(node.label))
        find_state(finder, frame, state_for(finder->matcher, node.label, node.label));
    }
  TmTerm start = tm->routines.items[0].start;
  table->start = find_state(finder, 0, state_for(finder->matcher, start, start));
}
