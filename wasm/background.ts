// Runs a synchronous job in a worker, one at a time. WebAssembly cannot be interrupted, so
// cancelling a long job means ending the worker and starting another for the jobs still waiting.

// A system that is short of memory may end a worker with no event, and a busy one answers no ping.
// So a worker holds a lock while it lives, and says when it takes a job.

type Message<Output> =
  'ready' | 'taken' | { lock: string } | { value: Output } | { failure: string };

export interface WorkerLike {
  postMessage(message: unknown): void;
  terminate(): void;
  onmessage: ((event: MessageEvent) => void) | null;
  onerror: ((event: ErrorEvent) => void) | null;
}

interface Job<Input, Output> {
  input: Input;
  isUrgent: boolean;
  hasCrashed?: boolean;
  resolve(output: Output): void;
  reject(reason: unknown): void;
}

/** A cancelled job gets this long to finish, as that is cheaper than a new worker. */
const GRACE_MS = 150;
const SECONDS_TO_TAKE = 5;
/** For a worker with no lock, as over plain HTTP. The limits keep every job far shorter. */
const SECONDS_UNWATCHED = 120;

export const SILENT = 'The browser stopped this work, perhaps for lack of memory.';

export class Background<Input, Output> {
  readonly #spawn: () => WorkerLike;
  #worker: WorkerLike | undefined;
  #ready = false;
  #hasLock = false;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #waiting: Job<Input, Output>[] = [];
  #running: Job<Input, Output> | undefined;

  constructor(spawn: () => WorkerLike) {
    this.#spawn = spawn;
  }

  /** Rejects with the signal's reason if cancelled, and with an Error if the worker fails. */
  run(input: Input, signal?: AbortSignal, isUrgent = false): Promise<Output> {
    return new Promise((resolve, reject) => {
      signal?.throwIfAborted();
      const job = { input, isUrgent, resolve, reject };
      signal?.addEventListener('abort', () => this.#cancel(job, signal.reason), { once: true });
      this.#waiting.push(job);
      this.#waiting.sort((a, b) => Number(b.isUrgent) - Number(a.isUrgent));
      this.#advance();
    });
  }

  /** Ends the worker, and rejects the jobs that it has not finished. */
  close(): void {
    for (const job of [this.#running, ...this.#waiting.splice(0)])
      job?.reject(new Error('Closed.'));
    this.#discardWorker();
  }

  #cancel(job: Job<Input, Output>, reason: unknown): void {
    job.reject(reason);
    this.#waiting = this.#waiting.filter((other) => other !== job);
    setTimeout(() => {
      if (this.#running !== job) return;
      this.#discardWorker();
      this.#advance();
    }, GRACE_MS);
  }

  #discardWorker(): void {
    this.#worker?.terminate();
    this.#worker = this.#running = undefined;
    this.#ready = this.#hasLock = false;
    clearTimeout(this.#timer);
  }

  /** Counts second by second, so that the time for which the page is suspended does not count. */
  #expectWithin(seconds: number): void {
    clearTimeout(this.#timer);
    if (seconds) this.#timer = setTimeout(() => this.#expectWithin(seconds - 1), 1000);
    else this.#receive({ failure: SILENT });
  }

  #fail(message: string): void {
    // A worker that never started would fail every job. After a crash, the job that was running
    // gets one more try in a new worker.
    const job = this.#running;
    if (job && !job.hasCrashed) this.#waiting.unshift(Object.assign(job, { hasCrashed: true }));
    else
      for (const lost of this.#ready ? [job] : this.#waiting.splice(0))
        lost?.reject(new Error(message));
    this.#discardWorker();
  }

  #receive(message: Message<Output>): void {
    clearTimeout(this.#timer);
    if (message === 'taken') {
      if (!this.#hasLock) this.#expectWithin(SECONDS_UNWATCHED);
      return;
    }
    if (message === 'ready') this.#ready = true;
    else if ('failure' in message) this.#fail(message.failure);
    else if ('value' in message) this.#running?.resolve(message.value);
    else this.#watch(message.lock);
    this.#running = undefined;
    this.#advance();
  }

  #watch(lock: string): void {
    const worker = this.#worker;
    this.#hasLock = true;
    void navigator.locks.request(lock, () => {
      if (worker === this.#worker) this.#receive({ failure: SILENT });
    });
  }

  #start(): void {
    const worker = this.#spawn();
    const receive = (message: Message<Output>): void => {
      if (worker === this.#worker) this.#receive(message);
    };
    worker.onmessage = (event): void => receive(event.data);
    worker.onerror = (event): void =>
      receive({ failure: event.message || 'Its script could not be fetched.' });
    this.#worker = worker;
    this.#expectWithin(SECONDS_UNWATCHED);
  }

  #advance(): void {
    if (this.#running || !this.#waiting.length) return;
    if (!this.#worker) {
      try {
        this.#start();
      } catch (cause) {
        this.#fail(messageOf(cause));
      }
    } else if (this.#ready) {
      this.#running = this.#waiting.shift();
      this.#worker.postMessage(this.#running?.input);
      this.#expectWithin(SECONDS_TO_TAKE);
    }
  }
}

export const messageOf = (cause: unknown): string =>
  cause instanceof Error ? cause.message : String(cause);

export interface Port {
  postMessage(message: unknown): void;
  onmessage: ((event: MessageEvent) => void) | null;
}

/** Settles once the page has been told of the lock, or there is none to be had. */
function holdLock(port: Port): Promise<void> {
  const lock = `statewalk worker ${Math.random()}`;
  return new Promise<void>((resolve, reject) => {
    const hold = (): Promise<never> => {
      resolve(port.postMessage({ lock }));
      return new Promise(() => {});
    };
    navigator.locks.request(lock, hold).catch(reject);
  }).catch(() => {});
}

/** The worker's side: `prepare` loads what it needs and gives the function that does a job. */
export async function serve<Input, Output>(
  port: Port,
  prepare: () => Promise<(input: Input) => Output>,
): Promise<void> {
  const fail = (cause: unknown): void => port.postMessage({ failure: messageOf(cause) });
  try {
    const [work] = await Promise.all([prepare(), holdLock(port)]);
    port.onmessage = (event): void => {
      port.postMessage('taken');
      try {
        port.postMessage({ value: work(event.data) });
      } catch (cause) {
        fail(cause);
      }
    };
    port.postMessage('ready');
  } catch (cause) {
    fail(cause);
  }
}
