// Runs a synchronous job in a worker, one at a time. WebAssembly cannot be interrupted, so
// cancelling a long job means ending the worker and starting another for the jobs still waiting.

type Outcome<Output> = { value: Output } | { failure: string };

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

export class Background<Input, Output> {
  readonly #spawn: () => WorkerLike;
  #worker: WorkerLike | undefined;
  #ready = false;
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
    this.#ready = false;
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

  #receive(outcome: Outcome<Output> | 'ready'): void {
    if (outcome === 'ready') this.#ready = true;
    else if ('failure' in outcome) this.#fail(outcome.failure);
    else this.#running?.resolve(outcome.value);
    this.#running = undefined;
    this.#advance();
  }

  #start(): void {
    const worker = this.#spawn();
    const receive = (outcome: Outcome<Output> | 'ready'): void => {
      if (worker === this.#worker) this.#receive(outcome);
    };
    worker.onmessage = (event): void => receive(event.data);
    worker.onerror = (event): void =>
      receive({ failure: event.message || 'Its script could not be fetched.' });
    this.#worker = worker;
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
    }
  }
}

export const messageOf = (cause: unknown): string =>
  cause instanceof Error ? cause.message : String(cause);

export interface Port {
  postMessage(message: unknown): void;
  onmessage: ((event: MessageEvent) => void) | null;
}

/** The worker's side: `prepare` loads what it needs and gives the function that does a job. */
export async function serve<Input, Output>(
  port: Port,
  prepare: () => Promise<(input: Input) => Output>,
): Promise<void> {
  const fail = (cause: unknown): void => port.postMessage({ failure: messageOf(cause) });
  try {
    const work = await prepare();
    port.onmessage = (event): void => {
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
