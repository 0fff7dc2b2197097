import type { EngineError, Failure } from './types.ts';

type Place = Pick<EngineError, 'line' | 'column'>;

/** Why a file cannot be opened or saved. Thrown inside; callers get it as a `Failure`. */
export class Refusal extends Error {
  readonly error: EngineError;

  constructor(code: EngineError['code'], message: string, place: Place = {}) {
    super(message);
    this.error = { code, message, ...place };
  }
}

/** The result of `work`, or its refusal with `subject` before the message. */
export function orRefusal<Result>(subject: string, work: () => Result): Result | Failure {
  try {
    return work();
  } catch (thrown) {
    if (!(thrown instanceof Refusal)) throw thrown;
    return { ok: false, error: { ...thrown.error, message: `${subject} ${thrown.message}` } };
  }
}

export function checkLimit(count: number, most: number, what: string): void {
  if (count > most) {
    throw new Refusal('limit', `passes the limit of ${most.toLocaleString('en')} ${what}.`);
  }
}
