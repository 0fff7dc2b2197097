#include "trace/tape_panels.h"

#include "trace/panel_parts.h"

Panel tape_panel(Trace *trace, const char *id, const char *title, int tapes, bool one_way) {
  Json *json = begin_panel(trace, "tape", ROLE_WORK, id, title);
  json_int(json, "tapes", tapes);
  json_bool(json, "oneWay", one_way);
  return end_panel(trace, id);
}

Item square(Panel tapes, int tape, int position) {
  return (Item){tapes, format(tapes.trace->ctx, "%s/q%d.%d", tapes.id, tape, position)};
}

Item put_square(Panel tapes, int tape, int position, Strings tracks, int shade) {
  Item changed = square(tapes, tape, position);
  Json *json = begin_change(changed, "square", "", position);
  json_int(json, "tape", tape);
  json_strings(json, "tracks", tracks);
  json_int(json, "shade", shade);
  return end_change(changed);
}

Item put_moment(Panel tapes, Moment moment) {
  Item changed = {tapes, format(tapes.trace->ctx, "%s/now", tapes.id)};
  Json *json = begin_change(changed, "moment", moment.caption, moment.move);
  json_rich(json, "state", moment.state);
  json_array(json, "heads");
  for (int i = 0; i < moment.tapes; i++)
    json_int(json, NULL, moment.heads[i]);
  json_end_array(json);
  if (moment.routine) {
    json_object(json, "call");
    json_string(json, "routine", moment.routine);
    json_rich(json, "label", moment.calls);
    json_string(json, "seek", moment.way_out);
    json_end_object(json);
  }
  return end_change(changed);
}

Panel spacetime_panel(Trace *trace, const char *id, const char *title, Spacetime picture) {
  Json *json = begin_panel(trace, "spacetime", ROLE_RESULT, id, title);
  json_int(json, "firstMove", picture.first_move);
  json_bool(json, "tellsEnd", picture.tells_end);
  json_strings(json, "states", picture.states);
  json_array_of(json, "rows", picture.rows);
  return end_panel(trace, id);
}
