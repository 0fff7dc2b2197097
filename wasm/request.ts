// A request as the strings that exports.c reads.
import type { Failure, OptionValue, Request } from './protocol/types.ts';

export interface EncodedRequest {
  bytes: Uint8Array;
  inputCount: number;
  optionCount: number;
}

const isStrings = (value: unknown): value is string[] =>
  Array.isArray(value) && value.every((entry) => typeof entry === 'string');

const refuse = (message: string): Failure => ({ ok: false, error: { code: 'request', message } });

function optionText(name: string, value: OptionValue): string | undefined {
  if (!isStrings(value)) return typeof value === 'object' ? undefined : String(value);
  return name === 'alphabet'
    ? value.map((symbol) => `"${symbol.replace(/["\\]/g, '\\$&')}"`).join(',')
    : value.join(' ');
}

/** Checks the shape too: a caller without types may pass anything. */
export function encodeRequest(request: Request): EncodedRequest | Failure {
  if (typeof request?.op !== 'string') return refuse('A request needs “op”, an operation’s name.');
  const inputs = request.inputs ?? [];
  if (!isStrings(inputs)) return refuse('“inputs” must be a list of texts.');
  if (typeof (request.options ?? {}) !== 'object') return refuse('“options” must be an object.');

  const options: string[] = [];
  for (const [name, value] of Object.entries(request.options ?? {})) {
    if (value === undefined || value === null) continue;
    const text = optionText(name, value);
    if (text === undefined) return refuse(`The option “${name}” must be a text or a number.`);
    options.push(name, text);
  }
  // A NUL would end the string early. As U+FFFD it is reported at its place.
  const strings = [request.op, String(request.output ?? 'model'), ...inputs, ...options].map(
    (text) => `${text.replaceAll('\0', '\uFFFD')}\0`,
  );
  return {
    bytes: new TextEncoder().encode(strings.join('')),
    inputCount: inputs.length,
    optionCount: options.length / 2,
  };
}
