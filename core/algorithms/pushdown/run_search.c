// There may be infinitely many configurations, but what a run does until it pops the top symbol
// depends only on the state, the place in the word and that symbol. Call those three a frame. As in
// Earley's algorithm, each frame is explored once, and every way to pop its symbol is handed to
// all the moves that wait for it. Work is taken shortest run first, as in Dijkstra's.
//
// At worst cubic in the length of the word; linear for a deterministic PDA, but for the heap.
#include "algorithms/pushdown/run_search.h"

enum { BOTTOM = -1, NONE = -1 }; // BOTTOM lies under the stack, and no move pops it

// A move that pops several symbols takes them one at a time: `move` is under way, with `popped`
// of them gone. Between moves, `move` is NONE.
typedef struct {
  int state, position, move, popped;
} Spot;

typedef struct {
  int spot, top;
  int opener;    // the task by which the shortest run gets here
  Ints waiting;  // tasks that go on once `top` is popped
  Ints finished; // tasks that have popped it, each to another spot
} Frame;

// Within `frame`, `move` has replaced the top by a string, of which `done` symbols are popped by
// now. The first task has no frame and no move: its string is the whole stack.
typedef struct {
  int frame, move, done, spot;
  int before, inner; // the task with one less done, and the finished one that popped that symbol
  int64_t moves;     // since the frame began
  int64_t total;     // since the run began
  bool settled;
} Task;

typedef struct {
  int64_t total;
  int task;
} Queued;

typedef struct {
  Context *ctx;
  const Pda *pda;
  Ints word, first_stack;
  Interner spots, frame_keys, task_keys;
  VEC(Frame) frames;
  VEC(Task) tasks;
  VEC(Queued) queue; // a binary heap
} Search;

static bool is_sooner(Queued a, Queued b) {
  return a.total != b.total ? a.total < b.total : a.task < b.task;
}

static void enqueue(Search *s, Queued entry) {
  PUSH(s->ctx, &s->queue, entry);
  int at = s->queue.count - 1;
  for (; at && is_sooner(entry, s->queue.items[(at - 1) / 2]); at = (at - 1) / 2)
    s->queue.items[at] = s->queue.items[(at - 1) / 2];
  s->queue.items[at] = entry;
}

static int dequeue(Search *s) {
  Queued *heap = s->queue.items, last = heap[--s->queue.count];
  int first = heap[0].task, at = 0;
  for (int child; (child = 2 * at + 1) < s->queue.count; at = child) {
    child += child + 1 < s->queue.count && is_sooner(heap[child + 1], heap[child]);
    if (!is_sooner(heap[child], last))
      break;
    heap[at] = heap[child];
  }
  heap[at] = last;
  return first;
}

static int number_of(Search *s, Interner *interner, int a, int b, int c, int d) {
  return intern_ints(s->ctx, interner, (Ints){(int[]){a, b, c, d}, 4, 4});
}

static int spot_number(Search *s, Spot spot) {
  return number_of(s, &s->spots, spot.state, spot.position, spot.move, spot.popped);
}

static Spot spot_at(const Search *s, int number) {
  const int *key = interned_ints(&s->spots, number).items;
  return (Spot){key[0], key[1], key[2], key[3]};
}

static int64_t capped_sum(int64_t a, int64_t b) {
  const int64_t most = INT64_MAX / 2;
  return a + b < most ? a + b : most;
}

// A move that pops nothing leaves the frame's own symbol under what it pushes.
static bool is_finished(const Search *s, Task task) {
  if (task.frame == NONE)
    return false;
  if (task.move == NONE)
    return true;
  PdaMove move = s->pda->moves.items[task.move];
  return task.done == move.push.count + !move.pop.count;
}

static int top_of(const Search *s, Task task) {
  if (task.frame == NONE)
    return task.done < s->first_stack.count ? s->first_stack.items[task.done] : BOTTOM;
  Ints push = s->pda->moves.items[task.move].push;
  return task.done < push.count ? push.items[task.done] : s->frames.items[task.frame].top;
}

// Keeps the task if it is new, or shorter than its twin. All that finish at one spot are twins.
static void offer(Search *s, Task task) {
  bool finished = is_finished(s, task);
  int number = number_of(s, &s->task_keys, task.frame, finished ? NONE : task.move,
                         finished ? 0 : task.done, task.spot);
  if (number == s->tasks.count)
    PUSH(s->ctx, &s->tasks, task);
  else if (!s->tasks.items[number].settled && task.total < s->tasks.items[number].total)
    s->tasks.items[number] = task;
  else
    return;
  enqueue(s, (Queued){task.total, number});
}

static void resume(Search *s, int waiting, int finished) {
  Task outer = s->tasks.items[waiting], inner = s->tasks.items[finished];
  offer(s,
        (Task){outer.frame, outer.move, outer.done + 1, inner.spot, waiting, finished,
               capped_sum(outer.moves, inner.moves), capped_sum(outer.total, inner.moves), false});
}

// Lets a move take the frame's symbol. It is made, and counted, when it has taken its last.
static void try_move(Search *s, int frame_number, int move_number) {
  Frame frame = s->frames.items[frame_number];
  Spot spot = spot_at(s, frame.spot);
  PdaMove move = s->pda->moves.items[move_number];
  if (!reads_next(move, s->word, spot.position) ||
      (move.pop.count && move.pop.items[spot.popped] != frame.top))
    return;
  bool made = spot.popped + 1 >= move.pop.count;
  Spot next = made ? (Spot){move.to, spot.position + (move.symbol != EPSILON), NONE, 0}
                   : (Spot){spot.state, spot.position, move_number, spot.popped + 1};
  offer(s, (Task){frame_number, made ? move_number : NONE, 0, spot_number(s, next), NONE, NONE,
                  made, capped_sum(s->tasks.items[frame.opener].total, made), false});
}

static void open_frame(Search *s, Frame frame) {
  PUSH(s->ctx, &s->frames, frame);
  Spot spot = spot_at(s, frame.spot);
  Ints moves = spot.move == NONE ? s->pda->moves_of.items[spot.state] : (Ints){&spot.move, 1, 1};
  for (int i = 0; i < moves.count && spend(s->ctx, 8); i++)
    try_move(s, s->frames.count - 1, moves.items[i]);
}

static void settle(Search *s, int number) {
  Task task = s->tasks.items[number];
  s->tasks.items[number].settled = true;
  if (is_finished(s, task)) {
    Frame *frame = &s->frames.items[task.frame];
    PUSH(s->ctx, &frame->finished, number);
    for (int i = 0; i < frame->waiting.count && spend(s->ctx, 10); i++)
      resume(s, frame->waiting.items[i], number);
    return;
  }
  int top = top_of(s, task), needed = number_of(s, &s->frame_keys, task.spot, top, 0, 0);
  if (needed == s->frames.count)
    open_frame(s, (Frame){.spot = task.spot, .top = top, .opener = number});
  Frame *frame = &s->frames.items[needed];
  PUSH(s->ctx, &frame->waiting, number);
  for (int i = 0; i < frame->finished.count && spend(s->ctx, 10); i++)
    resume(s, number, frame->finished.items[i]);
}

static bool accepts_in(const Search *s, Frame frame) {
  Spot spot = spot_at(s, frame.spot);
  return spot.move == NONE && spot.position == s->word.count &&
         (s->pda->by_empty_stack ? frame.top == BOTTOM : s->pda->accept.items[spot.state]);
}

static bool may_have_epsilon_move(const Search *s, Frame frame) {
  Ints moves = s->pda->moves_of.items[spot_at(s, frame.spot).state];
  for (int i = 0; i < moves.count && spend(s->ctx, 1); i++) {
    PdaMove move = s->pda->moves.items[moves.items[i]];
    if (move.symbol == EPSILON && (!move.pop.count || move.pop.items[0] == frame.top))
      return true;
  }
  return false;
}

// The first of the frames furthest into the word; by preference one with no move left.
static Frame furthest_frame(const Search *s) {
  int best = 0, best_score = -1;
  for (int i = 0; i < s->frames.count; i++) {
    Spot spot = spot_at(s, s->frames.items[i].spot);
    int score = 2 * spot.position + !may_have_epsilon_move(s, s->frames.items[i]);
    if (spot.move == NONE && score > best_score) {
      best = i;
      best_score = score;
    }
  }
  return s->frames.items[best];
}

// The tasks give them last first.
static Ints moves_to(const Search *s, Frame frame) {
  Ints moves = {0}, pending = {0};
  for (int opener = frame.opener;; opener = s->frames.items[s->tasks.items[opener].frame].opener) {
    PUSH(s->ctx, &pending, opener);
    while (pending.count && spend(s->ctx, 4)) {
      Task task = s->tasks.items[pending.items[--pending.count]];
      if (task.before != NONE) {
        PUSH(s->ctx, &pending, task.before);
        PUSH(s->ctx, &pending, task.inner);
      } else if (task.move != NONE) {
        PUSH(s->ctx, &moves, task.move);
      }
    }
    if (s->tasks.items[opener].frame == NONE)
      break;
  }
  return ints_reversed(s->ctx, moves);
}

BestRun search_runs(Context *ctx, const Pda *pda, Ints word, Configuration from) {
  Search s = {.ctx = ctx, .pda = pda, .word = word, .first_stack = from.stack};
  int start = spot_number(&s, (Spot){from.state, from.position, NONE, 0});
  offer(&s, (Task){NONE, NONE, 0, start, NONE, NONE, 0, 0, false});
  BestRun run = {0};
  while (s.queue.count && !run.accepted && spend(ctx, 30)) {
    int task = dequeue(&s);
    if (s.tasks.items[task].settled)
      continue;
    settle(&s, task);
    run.accepted = accepts_in(&s, s.frames.items[s.frames.count - 1]);
  }
  if (failed(ctx))
    return (BestRun){0};
  Frame end = run.accepted ? s.frames.items[s.frames.count - 1] : furthest_frame(&s);
  run.furthest = spot_at(&s, end.spot).position;
  run.too_long = s.tasks.items[end.opener].total > MOST_LISTED_MOVES;
  if (!run.too_long)
    run.moves = moves_to(&s, end);
  return run;
}
